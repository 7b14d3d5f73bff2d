import type * as Rapier from "@dimforge/rapier3d-compat";
import { Vec3 } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import type { Collider } from "./collider.ts";
import type { Joint } from "./joint.ts";
import { Pace } from "./pace.ts";

export type Library = typeof Rapier;

const DEFAULT_SUBSTEPS = 16;

export class World {
  readonly bodies = new Set<Body>();
  /** By Rapier's handle. */
  readonly colliders = new Map<number, Collider>();
  readonly joints = new Set<Joint>();
  /** The bodies that carry a force or torque until the end of the next step. */
  readonly pushed = new Set<Body>();
  /** The bodies whose mass Rapier has yet to be told. */
  readonly unweighed = new Set<Body>();
  /**
   * The colliders that have been added or moved since the last step, which is when Rapier indexes them. A cast fills in
   * where each one's centre now is.
   */
  readonly unindexed = new Map<Collider, Vec3 | undefined>();
  gravity = new Vec3(0, -9.81, 0);
  time = 0;

  private simulation?: Rapier.World;
  private fixedFrame?: Rapier.RigidBody;
  private readonly pace = new Pace(this);

  constructor(
    readonly library: Library,
    readonly id: number,
  ) {
    this.simulation = new library.World(this.gravity);
    this.substeps = DEFAULT_SUBSTEPS;
  }

  get destroyed(): boolean {
    return !this.simulation;
  }

  get raw(): Rapier.World {
    if (!this.simulation) throw new Error("the world has been destroyed");
    return this.simulation;
  }

  /** What a joint to the world itself holds on to. */
  get ground(): Rapier.RigidBody {
    return (this.fixedFrame ??= this.raw.createRigidBody(this.library.RigidBodyDesc.fixed()));
  }

  get substeps(): number {
    return this.raw.numSolverIterations;
  }

  set substeps(count: number) {
    this.raw.numSolverIterations = count;
  }

  /** Advances by `duration`, in as many equal pieces as accuracy needs. */
  step(duration: number, checkStop: () => void): void {
    for (const body of this.unweighed) body.weigh();
    try {
      for (let left = duration; left > 0;) {
        // The allowance keeps rounding from splitting a step of just the longest length.
        const piece = left / Math.max(1, Math.ceil(left / this.pace.longestPiece() - 1e-6));
        this.advance(piece);
        this.time += piece;
        left -= piece;
        if (left > 0) checkStop();
      }
    } finally {
      for (const body of this.pushed) body.clearForces();
      this.pushed.clear();
    }
  }

  destroy(): void {
    const { simulation } = this;
    this.simulation = undefined;
    for (const held of [
      this.bodies,
      this.colliders,
      this.joints,
      this.pushed,
      this.unweighed,
      this.unindexed,
    ])
      held.clear();
    simulation?.free();
  }

  private advance(duration: number): void {
    const { raw } = this;
    raw.timestep = duration;
    try {
      // The pipeline itself: `raw.step` goes on to search every body for soft ones, and there are none.
      raw.physicsPipeline.step(
        this.gravity,
        raw.integrationParameters,
        raw.islands,
        raw.broadPhase,
        raw.narrowPhase,
        raw.bodies,
        raw.colliders,
        raw.softBodies,
        raw.impulseJoints,
        raw.multibodyJoints,
        raw.ccdSolver,
      );
    } catch (error) {
      // After a trap its parts stay locked, and cannot even be freed.
      this.simulation = undefined;
      this.destroy();
      throw new Error("the solver ran out of memory or of range, and the world is lost", { cause: error });
    }
    this.unindexed.clear();
  }
}
