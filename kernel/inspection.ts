/** A global that the user made. */
export interface Variable {
  name: string;
  type: string;
  /** Such as "3×4". Empty for a value that has no size. */
  size: string;
  /** The start of the value, as text. */
  preview: string;
  /** Whether it can be shown as a grid. */
  tabular: boolean;
}

/** A window on a global, or on a value inside it. Rows and columns count from 0. */
export interface GridRequest {
  /** The global's name, then a key for each table on the way. */
  path: (string | number)[];
  row: number;
  rows: number;
  column: number;
  columns: number;
}

export interface GridCell {
  text: string;
  numeric?: boolean;
  /** The keys that lead from the grid's value to this one, if it can be shown as a grid itself. */
  keys?: (string | number)[];
}

export interface Grid {
  type: string;
  /** The size of the whole value. The rest describes only the window. */
  rows: number;
  columns: number;
  rowLabels: string[];
  columnLabels: string[];
  cells: GridCell[][];
}
