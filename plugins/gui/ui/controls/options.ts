export interface ControlOptions {
  id?: string;
  /** The accessible name, for a control that no label element names. */
  label?: string;
  tip?: string;
  disabled?: boolean;
  invalid?: boolean;
  /** The id of the element that explains the control, or what is wrong with it. */
  describedBy?: string;
}
