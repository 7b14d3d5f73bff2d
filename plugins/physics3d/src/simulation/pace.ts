import type { Triple } from "../math/vectors.ts";
import type { Body } from "./body.ts";
import type { World } from "./world.ts";

const LONGEST_PIECE = 1 / 60;
const SHORTEST_PIECE = 1e-5;
/** Rapier slows a body that would turn by more than pi/4 in a step, and rolls it badly well before that. */
const MOST_TURN = 0.25;
/** Rapier slows a body that moves more than this many of its length units in a second. */
const SPEED_CAP = 400;
const FASTEST = 1e12;
/** A light body leaves a collision at up to three times the speed of the faster of the two. */
const HEADROOM = 3;
/** Rapier puts a body to sleep after half a second of near rest. */
const WAKE_EVERY_PIECES = 16;
/** A bullet sinks into what stops it. Its contact lasts, and pushes it back out, only while the unit stays large. */
const SETTLING_TIME = 0.5;
/** Rapier's defaults, in metres and hertz. */
const ALLOWED_OVERLAP = 0.005;
const CONTACT_DISTANCE = 0.02;
const CONTACT_FREQUENCY = 30;

const scratch = { x: 0, y: 0, z: 0 };

function squared({ x, y, z }: Triple): number {
  return x * x + y * y + z * z;
}

/** Rapier is made for games, and silently caps speed and spin. This keeps a world clear of both caps. */
export class Pace {
  private lengthUnit = 1;
  private neededAt = 0;
  private pieces = 0;

  constructor(private readonly world: World) {}

  /** Readies the world for one piece of a step, and says how long that may be. */
  longestPiece(): number {
    const { bodies, pushed, gravity } = this.world;
    const isTimeToWake = this.pieces++ % WAKE_EVERY_PIECES === 0;
    let [speedSquared, spinSquared] = [0, 0];
    for (const body of bodies) {
      if (body.kind === "static" || !body.enabled) continue;
      const { raw } = body;
      // The speed that counts as rest grows with the length unit, so a world of fast bodies stays awake.
      if (isTimeToWake && (!body.sleepingAllowed || this.lengthUnit > 1)) raw.wakeUp();
      const own = squared(raw.linvel(scratch));
      if (own === 0) this.checkOverflow(body);
      speedSquared = Math.max(speedSquared, own);
      spinSquared = Math.max(spinSquared, squared(raw.angvel(scratch)));
    }

    let acceleration = 0;
    for (const body of pushed) acceleration = Math.max(acceleration, body.push.length / body.mass);
    this.allowSpeed(Math.sqrt(speedSquared) + (acceleration + gravity.length) * LONGEST_PIECE);
    return Math.max(SHORTEST_PIECE, Math.min(LONGEST_PIECE, MOST_TURN / Math.sqrt(spinSquared)));
  }

  /** Rapier stops and disables a body whose state is no longer finite. */
  private checkOverflow(body: Body): void {
    if (body.raw.isEnabled()) return;
    body.enabled = false;
    throw new Error(
      "a body's motion has overflowed, so it has been disabled; look for a huge push, or for joints and frozen axes that conflict",
    );
  }

  private allowSpeed(speed: number): void {
    const unit = 2 ** Math.max(0, Math.ceil(Math.log2((HEADROOM * Math.min(speed, FASTEST)) / SPEED_CAP)));
    const { time } = this.world;
    if (unit >= this.lengthUnit) this.neededAt = time;
    if (unit === this.lengthUnit || (unit < this.lengthUnit && time < this.neededAt + SETTLING_TIME)) return;
    this.lengthUnit = unit;
    const parameters = this.world.raw.integrationParameters;
    parameters.lengthUnit = unit;
    parameters.contact_natural_frequency = CONTACT_FREQUENCY * unit ** 2;
    parameters.normalizedAllowedLinearError = ALLOWED_OVERLAP / unit;
    parameters.normalizedPredictionDistance = CONTACT_DISTANCE / unit;
  }
}
