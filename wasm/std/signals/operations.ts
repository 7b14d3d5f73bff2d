// The codes that choose how to interpolate. The plugin's TypeScript imports this file too.

export enum Method {
  linear,
  nearest,
  spline,
  pchip,
}

export enum Outside {
  error,
  nan,
  clamp,
  extrapolate,
}
