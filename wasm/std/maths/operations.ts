// The codes that choose a function. The plugin's TypeScript imports this file too.

export enum Unary {
  abs,
  ceil,
  floor,
  sqrt,
  exp,
  ln,
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
}
