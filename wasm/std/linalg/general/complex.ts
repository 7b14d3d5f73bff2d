// Complex numbers as a real and an imaginary lane.

@inline
export function realPart(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

@inline
export function imaginaryPart(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

/** |re| + |im|, which is near enough to the modulus to choose pivots. */
@inline
export function magnitude(z: v128): f64 {
  return abs(realPart(z)) + abs(imaginaryPart(z));
}

@inline
export function conjugate(z: v128): v128 {
  return f64x2(realPart(z), -imaginaryPart(z));
}

@inline
export function times(a: v128, b: v128): v128 {
  const turned = f64x2(-imaginaryPart(b), realPart(b));
  return f64x2.add(f64x2.mul(f64x2.splat(realPart(a)), b), f64x2.mul(f64x2.splat(imaginaryPart(a)), turned));
}

export function over(a: v128, b: v128): v128 {
  const size = f64x2.splat(magnitude(b));
  const unit = f64x2.div(b, size);
  const re = realPart(unit);
  const im = imaginaryPart(unit);
  return f64x2.div(times(f64x2.div(a, size), f64x2(re, -im)), f64x2.splat(re * re + im * im));
}
