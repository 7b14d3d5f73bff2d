// The codes that choose a kernel's operation. The plugin's TypeScript imports this file too.

export enum Binary {
  add,
  subtract,
  multiply,
  divide,
  floorDivide,
  modulo,
  power,
}

export enum Relation {
  equal,
  greater,
  greaterEqual,
  less,
  lessEqual,
}
