/** Shared with the engine module. The names are those of the Lua functions. */
export enum Special {
  gamma,
  gammaln,
  beta,
  besselj,
  erf,
  erfc,
}
