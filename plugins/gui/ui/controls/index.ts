// The controls of every app, declared or built from widgets. They are templates: whoever draws one holds its state.
export { choice, list, radios, toggle, type Option } from "./choices.ts";
export type { ControlOptions } from "./options.ts";
export { rangeField, SelectionFollower } from "./range.ts";
export { fieldStyles } from "./styles.ts";
export { button, numberField, parseNumber, textField } from "./text.ts";
