import type { ImpulseJoint, JointData } from "@dimforge/rapier3d-compat";
import type { Pose } from "../math/pose.ts";
import { AXES, ZERO, type Vec3 } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import { setDrive, type Drive } from "./drives.ts";

/** Along and about the joint's own axes, in Rapier's order. Its x is the axis that the joint was made with. */
const JOINT_AXES = ["x", "y", "z", "rx", "ry", "rz"] as const;
export type JointAxis = (typeof JOINT_AXES)[number];

/** The axes that each kind of joint can move on. */
const MOVABLE = {
  hinge: ["rx"],
  slider: ["x"],
  ballSocket: ["rx", "ry", "rz"],
  coneTwist: ["rx", "ry", "rz"],
  generic: JOINT_AXES,
  weld: [],
} satisfies Record<string, readonly JointAxis[]>;
export type JointKind = keyof typeof MOVABLE;

const FURTHEST_LIMIT = 1e12;
const DEFAULT_SWING = Math.PI / 4;

/** One end of a joint: its frame in a body, or in the world. */
export interface End {
  body?: Body;
  frame: Pose;
}

function worldFrame({ body, frame }: End): Pose {
  return body ? body.pose.worldPose(frame) : frame;
}

export class Joint {
  /** The joint proper, then the rope that holds a cone's swing. None while a body is disabled. */
  private parts: ImpulseJoint[] = [];
  private readonly limits = new Map<JointAxis, [number, number]>();
  private readonly drives = new Map<JointAxis, Drive>();
  private collides = false;
  private swing = DEFAULT_SWING;

  /** Its angle and translation are those of `own` as seen from `base`. */
  constructor(
    readonly kind: JointKind,
    private readonly own: Required<End>,
    private readonly base: End,
  ) {
    if (kind === "generic") for (const axis of JOINT_AXES) this.limits.set(axis, [0, 0]);
    this.rebuild();
    for (const holder of [this.body.world, ...this.bodies()]) holder.joints.add(this);
    for (const body of this.bodies()) body.changed();
  }

  get destroyed(): boolean {
    return !this.body.joints.has(this) || this.body.destroyed;
  }

  get body(): Body {
    return this.own.body;
  }

  get other(): Body | undefined {
    return this.base.body;
  }

  get anchor(): Vec3 {
    return worldFrame(this.own).position;
  }

  get otherAnchor(): Vec3 {
    return worldFrame(this.base).position;
  }

  /** The turn about the axis, from -pi to pi. */
  get angle(): number {
    const { w, x } = this.relativePose().rotation;
    return 2 * Math.atan2(w < 0 ? -x : x, Math.abs(w));
  }

  get translation(): number {
    return this.relativePose().position.x;
  }

  get collideConnected(): boolean {
    return this.collides;
  }

  set collideConnected(collides: boolean) {
    this.collides = collides;
    this.rebuild();
  }

  get swingLimit(): number | undefined {
    return this.kind === "coneTwist" ? this.swing : undefined;
  }

  set swingLimit(angle: number) {
    if (this.kind !== "coneTwist") throw new Error(`a ${this.kind} joint has no swingLimit; a coneTwist has`);
    this.swing = angle;
    this.rebuild();
  }

  setLimits(lower = -Infinity, upper = Infinity, given?: JointAxis): void {
    const axis = this.axisOf(given);
    const isTurn = axis.startsWith("r");
    const most = isTurn ? Math.PI : FURTHEST_LIMIT;
    for (const limit of [lower === -Infinity ? 0 : lower, upper === Infinity ? 0 : upper]) {
      if (!(Math.abs(limit) <= most))
        throw new Error(
          `a limit must be from ${isTurn ? "-pi to pi radians" : "-1e12 to 1e12"}, got ${limit}`,
        );
    }
    if (lower > upper) throw new Error(`lower must not be above upper, got ${lower} and ${upper}`);
    if (lower <= -most && upper >= most) this.limits.delete(axis);
    else this.limits.set(axis, [Math.max(lower, -most), Math.min(upper, most)]);
    this.rebuild();
  }

  drive(drive: Drive, given?: JointAxis): void {
    const axis = this.axisOf(given);
    this.drives.set(axis, drive);
    if (this.parts.length === 0) return;
    setDrive(this.body.world, this.parts[0], JOINT_AXES.indexOf(axis), drive);
    for (const body of this.bodies()) body.raw.wakeUp();
  }

  /** Rapier cannot lift a limit or a lock from a joint, so a change makes a new one. */
  rebuild(): void {
    const { library, raw } = this.body.world;
    this.detach();
    // Rapier traps on a joint to a disabled body.
    if (this.bodies().some((body) => !body.enabled)) return;
    const locks = JOINT_AXES.reduce((bits, axis, i) => bits | (Number(this.isLocked(axis)) << i), 0);
    const joint = this.attach(library.JointData.generic(ZERO, ZERO, AXES[0], locks));
    joint.setLocalFrame1(this.base.frame.position, this.base.frame.rotation);
    joint.setLocalFrame2(this.own.frame.position, this.own.frame.rotation);
    for (const [axis, [lower, upper]] of this.limits)
      raw.impulseJoints.raw.jointSetLimits(joint.handle, JOINT_AXES.indexOf(axis), lower, upper);
    for (const [axis, drive] of this.drives) this.drive(drive, axis);
    if (this.kind === "coneTwist") this.limitSwing();
  }

  destroy(): void {
    if (this.destroyed) return;
    this.detach();
    for (const holder of [this.body.world, ...this.bodies()]) holder.joints.delete(this);
    for (const body of this.bodies()) body.changed();
  }

  private bodies(): Body[] {
    return this.other ? [this.body, this.other] : [this.body];
  }

  private relativePose(): Pose {
    return worldFrame(this.base).localPose(worldFrame(this.own));
  }

  private axisOf(given?: JointAxis): JointAxis {
    // A cone's swing is limited as a whole.
    const usable: readonly JointAxis[] = this.kind === "coneTwist" ? ["rx"] : MOVABLE[this.kind];
    if (usable.length === 0) throw new Error("a weld joint cannot move");
    const axis = given ?? (usable.length === 1 ? usable[0] : undefined);
    if (axis && usable.includes(axis)) return axis;
    throw new Error(
      `the axis of a ${this.kind} joint must be ${usable.map((name) => `"${name}"`).join(" or ")}`,
    );
  }

  private isLocked(axis: JointAxis): boolean {
    const movable: readonly JointAxis[] = MOVABLE[this.kind];
    return !movable.includes(axis) || (this.limits.get(axis)?.every((limit) => limit === 0) ?? false);
  }

  /** Limits on two angles would make a pyramid. A rope between the tips of the two axes makes a true cone. */
  private limitSwing(): void {
    const [from, to] = [this.base, this.own].map(({ frame }) => frame.worldPoint(AXES[0]));
    this.attach(this.body.world.library.JointData.rope(2 * Math.sin(this.swing / 2), from, to));
  }

  private attach(description: JointData): ImpulseJoint {
    const { raw, ground } = this.body.world;
    const joint = raw.createImpulseJoint(description, this.other?.raw ?? ground, this.body.raw, true);
    joint.setContactsEnabled(this.collides);
    this.parts.push(joint);
    return joint;
  }

  private detach(): void {
    for (const part of this.parts.splice(0)) this.body.world.raw.removeImpulseJoint(part, true);
  }
}
