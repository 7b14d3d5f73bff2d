import type { ImpulseJoint } from "@dimforge/rapier3d-compat";
import type { World } from "./world.ts";

/** Per second: so high that only its greatest force holds a motor back. */
const MOTOR_GAIN = 1e7;
/** Stands for no limit, within single precision. */
const UNLIMITED = 1e30;

/** A motor or a spring. Rapier has room for one on each axis of a joint. */
export interface Drive {
  byForce: boolean;
  target: number;
  speed: number;
  stiffness: number;
  damping: number;
  maxForce: number;
}

export function motor(speed: number, maxForce = UNLIMITED): Drive {
  const held = Math.min(maxForce, UNLIMITED);
  return { byForce: false, target: 0, speed, stiffness: 0, damping: MOTOR_GAIN, maxForce: held };
}

export function spring(stiffness: number, damping: number, target: number): Drive {
  const maxForce = stiffness + damping > 0 ? UNLIMITED : 0;
  return { byForce: true, target, speed: 0, stiffness, damping, maxForce };
}

export function setDrive(world: World, { handle }: ImpulseJoint, axis: number, drive: Drive): void {
  const { raw } = world.raw.impulseJoints;
  const { ForceBased, AccelerationBased } = world.library.MotorModel;
  raw.jointConfigureMotorModel(handle, axis, Number(drive.byForce ? ForceBased : AccelerationBased));
  raw.jointConfigureMotor(handle, axis, drive.target, drive.speed, drive.stiffness, drive.damping);
  raw.jointSetMotorMaxForce(handle, axis, drive.maxForce);
}
