import type { RigidBody } from "@dimforge/rapier3d-compat";
import { Pose } from "../math/pose.ts";
import { Quat } from "../math/quat.ts";
import { AXES, Vec3, ZERO } from "../math/vectors.ts";
import type { Collider } from "./collider.ts";
import { Freezer } from "./freezer.ts";
import type { Joint } from "./joint.ts";
import type { World } from "./world.ts";

/** In the order of their numbers in Lua. */
export const BODY_KINDS = ["static", "kinematic", "dynamic"] as const;
export type BodyKind = (typeof BODY_KINDS)[number];

/** For a body that has no collider with a volume. */
const DEFAULT_MASS = 1;

export class Body {
  readonly colliders = new Set<Collider>();
  readonly joints = new Set<Joint>();
  /** The sum of the forces for the next step. */
  push = ZERO;

  private rigid?: RigidBody;
  private givenMass?: number;
  private readonly freezer = new Freezer(this);
  private isEnabled = true;
  private maySleep = false;

  constructor(
    readonly world: World,
    readonly kind: BodyKind,
    { x, y, z }: Vec3,
  ) {
    const { RigidBodyDesc } = world.library;
    const makers = { static: "fixed", kinematic: "kinematicVelocityBased", dynamic: "dynamic" } as const;
    this.rigid = world.raw.createRigidBody(RigidBodyDesc[makers[kind]]().setTranslation(x, y, z));
    world.bodies.add(this);
    this.changed();
  }

  get destroyed(): boolean {
    return !this.rigid || this.world.destroyed;
  }

  get raw(): RigidBody {
    if (this.destroyed) throw new Error("the body has been destroyed");
    return this.rigid!;
  }

  /** Rapier's body, with its mass and inertia up to date. */
  get weighed(): RigidBody {
    if (this.world.unweighed.has(this)) this.weigh();
    return this.raw;
  }

  get type(): number {
    return BODY_KINDS.indexOf(this.kind);
  }

  get pose(): Pose {
    return new Pose(this.position, this.rotation);
  }

  get position(): Vec3 {
    return Vec3.from(this.raw.translation());
  }

  set position(position: Vec3) {
    this.raw.setTranslation(position, true);
    this.moved();
  }

  get rotation(): Quat {
    return Quat.from(this.raw.rotation());
  }

  set rotation(rotation: Quat) {
    this.raw.setRotation(rotation, true);
    this.moved();
  }

  get linearVelocity(): Vec3 {
    return Vec3.from(this.raw.linvel());
  }

  set linearVelocity(velocity: Vec3) {
    this.checkMovable(velocity);
    this.raw.setLinvel(velocity, true);
    this.freezer.trimVelocities();
  }

  get angularVelocity(): Vec3 {
    return Vec3.from(this.raw.angvel());
  }

  set angularVelocity(velocity: Vec3) {
    this.checkMovable(velocity);
    this.raw.setAngvel(velocity, true);
    this.freezer.trimVelocities();
  }

  get mass(): number {
    return this.givenMass ?? (this.collidersMass() || DEFAULT_MASS);
  }

  set mass(mass: number) {
    this.givenMass = mass;
    this.changed();
  }

  get centerOfMass(): Vec3 {
    return this.pose.worldPoint(this.weighed.localCom());
  }

  get inertia(): number {
    const { x, y, z } = this.weighed.principalInertia();
    return (x + y + z) / 3;
  }

  /** Its rows, about the centre of mass and in the body's own axes. */
  get inertiaTensor(): Vec3[] {
    const moments = this.weighed.principalInertia();
    const frame = Quat.from(this.raw.principalInertiaLocalFrame());
    return AXES.map((axis) => {
      const { x, y, z } = frame.conjugate().rotate(axis);
      return frame.rotate({ x: x * moments.x, y: y * moments.y, z: z * moments.z });
    });
  }

  get linearDamping(): number {
    return this.raw.linearDamping();
  }

  set linearDamping(rate: number) {
    this.raw.setLinearDamping(rate);
  }

  get angularDamping(): number {
    return this.raw.angularDamping();
  }

  set angularDamping(rate: number) {
    this.raw.setAngularDamping(rate);
  }

  /** Rapier cannot change this once a body exists, so `Pace` keeps waking those that may not sleep. */
  get sleepingAllowed(): boolean {
    return this.maySleep;
  }

  set sleepingAllowed(isAllowed: boolean) {
    this.maySleep = isAllowed;
    if (!isAllowed) this.raw.wakeUp();
  }

  get awake(): boolean {
    return !this.raw.isSleeping();
  }

  set awake(isAwake: boolean) {
    this.maySleep ||= !isAwake;
    if (isAwake) this.raw.wakeUp();
    else this.weighed.sleep();
  }

  get enabled(): boolean {
    return this.isEnabled;
  }

  set enabled(isEnabled: boolean) {
    this.isEnabled = isEnabled;
    this.raw.setEnabled(isEnabled);
    // Rapier would leave the colliders as they were until the next step, and the body without its mass.
    for (const { raw } of this.colliders) {
      raw.setEnabled(false);
      raw.setEnabled(isEnabled);
    }
    for (const joint of this.joints) joint.rebuild();
    this.freezer.apply();
    this.changed();
    this.moved();
  }

  get constraints(): number {
    return this.freezer.flags;
  }

  set constraints(flags: number) {
    this.freezer.flags = flags;
    this.freezer.apply();
    this.freezer.trimVelocities();
    this.raw.wakeUp();
  }

  get bullet(): boolean {
    return this.raw.isCcdEnabled();
  }

  set bullet(isBullet: boolean) {
    this.raw.enableCcd(isBullet);
  }

  velocityAt(worldPoint: Vec3): Vec3 {
    return this.angularVelocity.cross(worldPoint.minus(this.centerOfMass)).plus(this.linearVelocity);
  }

  applyForce(force: Vec3, worldPoint?: Vec3): void {
    this.raw.addForce(force, true);
    this.push = this.push.plus(force);
    this.world.pushed.add(this);
    if (worldPoint) this.applyTorque(worldPoint.minus(this.centerOfMass).cross(force));
  }

  applyTorque(torque: Vec3): void {
    this.raw.addTorque(torque, true);
    this.world.pushed.add(this);
  }

  applyLinearImpulse(impulse: Vec3, worldPoint?: Vec3): void {
    this.weighed.applyImpulse(impulse, true);
    this.freezer.trimVelocities();
    if (worldPoint) this.applyAngularImpulse(worldPoint.minus(this.centerOfMass).cross(impulse));
  }

  applyAngularImpulse(impulse: Vec3): void {
    this.weighed.applyTorqueImpulse(impulse, true);
    this.freezer.trimVelocities();
  }

  clearForces(): void {
    this.push = ZERO;
    this.raw.resetForces(false);
    this.raw.resetTorques(false);
  }

  /** Notes a change to the mass, colliders or joints. Weighing waits until it is needed, so that adding many colliders takes linear time. */
  changed(): void {
    this.world.unweighed.add(this);
  }

  /** A given mass scales every density alike, so the inertia follows it. */
  weigh(): void {
    const { raw, mass } = this;
    const natural = this.collidersMass();
    for (const collider of this.colliders)
      collider.raw.setDensity(natural && collider.volume && collider.density * (mass / natural));
    raw.setAdditionalMass(natural ? 0 : mass, false);
    raw.recomputeMassPropertiesFromColliders();
    this.freezer.apply();
    this.world.unweighed.delete(this);
  }

  destroy(): void {
    if (this.destroyed) return;
    const { world } = this;
    for (const part of [...this.joints, ...this.colliders]) part.destroy();
    world.raw.removeRigidBody(this.raw);
    for (const held of [world.bodies, world.pushed, world.unweighed]) held.delete(this);
    this.rigid = undefined;
  }

  private moved(): void {
    for (const collider of this.colliders) collider.moved();
  }

  private collidersMass(): number {
    let mass = 0;
    for (const { density, volume } of this.colliders) mass += density * volume;
    return mass;
  }

  private checkMovable(velocity: Vec3): void {
    if (this.kind === "static" && velocity.length > 0)
      throw new Error("a STATIC body cannot have a velocity; make it KINEMATIC");
  }
}
