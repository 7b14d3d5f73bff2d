// Rules about fields that the dialog and the engine share.
import type { App, AppField } from "retort-workbench";

export type Values = Record<string, unknown>;
export type DataField = Extract<AppField, { fewest: number }>;

/** A fault that belongs to one field. The dialog shows `reason` beside it. */
export class FieldError extends Error {
  constructor(
    readonly field: string,
    readonly reason: string,
  ) {
    super(`${field}: ${reason}`);
  }
}

export function isData(field: AppField): field is DataField {
  return "fewest" in field;
}

/** The fields whose `when` holds. One that depends on a field that does not apply does not apply either. */
export function activeFields(app: App, values: Values): AppField[] {
  const active: AppField[] = [];
  const holds = ([name, wanted]: [string, unknown]) =>
    active.some((field) => field.name === name) && [wanted].flat().includes(values[name]);
  for (const field of app.fields) if (Object.entries(field.when ?? {}).every(holds)) active.push(field);
  return active;
}

/** What is wrong with the number of picked fields, if anything. */
export function pickProblem({ pick }: App, count: number): string | undefined {
  if (!pick || (count >= pick.min && count <= pick.max)) return undefined;
  return pick.min === pick.max ? `exactly ${pick.min}` : `from ${pick.min} to ${pick.max}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
