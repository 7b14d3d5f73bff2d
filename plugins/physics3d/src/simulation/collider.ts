import type { Collider as RawCollider } from "@dimforge/rapier3d-compat";
import { Pose } from "../math/pose.ts";
import type { Quat } from "../math/quat.ts";
import type { Vec3 } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import { describeShape, reachOf, type Shape } from "./shapes.ts";

/** Rapier has sixteen. */
export const ALL_CATEGORIES = 0xffff;

export class Collider {
  /** In cubic metres, and zero for a mesh that encloses nothing. */
  readonly volume: number;
  /** How far it extends from its own origin. */
  readonly reach: number;
  /** Where it lies in its body. */
  placement: Pose;

  private attached?: RawCollider;
  private readonly values = { density: 1, friction: 0.5, restitution: 0, category: 1, mask: ALL_CATEGORIES };

  constructor(
    readonly body: Body,
    readonly geometry: Shape,
    offset: Vec3,
  ) {
    const { raw: parent, world } = body;
    const { Multiply, Max } = world.library.CoefficientCombineRule;
    const description = describeShape(world.library, geometry)
      .setTranslation(offset.x, offset.y, offset.z)
      .setEnabled(body.enabled)
      .setFrictionCombineRule(Multiply)
      .setRestitutionCombineRule(Max);
    this.attached = world.raw.createCollider(description, parent);
    this.placement = new Pose(offset);
    const isHollow = geometry.kind === "mesh" && !geometry.convex && !geometry.mesh.isClosed();
    this.volume = isHollow ? 0 : this.raw.volume();
    this.reach = reachOf(geometry);
    this.friction = this.values.friction;
    this.regroup();
    body.colliders.add(this);
    world.colliders.set(this.raw.handle, this);
    body.changed();
    this.moved();
  }

  get destroyed(): boolean {
    return !this.attached || this.body.destroyed;
  }

  get raw(): RawCollider {
    if (this.destroyed) throw new Error("the collider has been destroyed");
    return this.attached!;
  }

  get shape(): string {
    return this.geometry.kind;
  }

  get pose(): Pose {
    return this.body.pose.worldPose(this.placement);
  }

  get offset(): Vec3 {
    return this.placement.position;
  }

  set offset(offset: Vec3) {
    this.place(new Pose(offset, this.rotation));
  }

  get rotation(): Quat {
    return this.placement.rotation;
  }

  set rotation(rotation: Quat) {
    this.place(new Pose(this.offset, rotation));
  }

  get density(): number {
    return this.values.density;
  }

  set density(density: number) {
    this.values.density = density;
    this.body.changed();
  }

  get friction(): number {
    return this.values.friction;
  }

  /** Rapier multiplies the roots, which gives a pair their geometric mean. */
  set friction(friction: number) {
    this.values.friction = friction;
    this.raw.setFriction(Math.sqrt(friction));
  }

  get restitution(): number {
    return this.values.restitution;
  }

  set restitution(restitution: number) {
    this.values.restitution = restitution;
    this.raw.setRestitution(restitution);
  }

  get category(): number {
    return this.values.category;
  }

  set category(bits: number) {
    this.values.category = bits;
    this.regroup();
  }

  get mask(): number {
    return this.values.mask;
  }

  set mask(bits: number) {
    this.values.mask = bits & ALL_CATEGORIES;
    this.regroup();
  }

  moved(): void {
    this.body.world.unindexed.set(this, undefined);
  }

  destroy(): void {
    if (this.destroyed) return;
    const { body, raw } = this;
    body.colliders.delete(this);
    body.world.colliders.delete(raw.handle);
    body.world.unindexed.delete(this);
    body.world.raw.removeCollider(raw, true);
    body.changed();
    this.attached = undefined;
  }

  private place(placement: Pose): void {
    this.placement = placement;
    this.raw.setTranslationWrtParent(placement.position);
    this.raw.setRotationWrtParent(placement.rotation);
    this.body.changed();
    this.moved();
  }

  private regroup(): void {
    this.raw.setCollisionGroups(((this.category << 16) | this.mask) >>> 0);
  }
}
