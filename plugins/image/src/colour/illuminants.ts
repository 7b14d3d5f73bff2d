/**
 * XYZ of each white for the 2° observer, as python-colormath tabulates them (BSD-3-Clause). D65 is the white of sRGB,
 * x = 0.3127 and y = 0.3290, so that greys are neutral.
 */
export const WHITES = {
  A: [1.0985, 1, 0.35585],
  B: [0.99072, 1, 0.85223],
  C: [0.98074, 1, 1.18232],
  D50: [0.96422, 1, 0.82521],
  D55: [0.95682, 1, 0.92149],
  D65: [0.3127 / 0.329, 1, 0.3583 / 0.329],
  D75: [0.94972, 1, 1.22638],
  E: [1, 1, 1],
  F2: [0.99186, 1, 0.67393],
  F7: [0.95041, 1, 1.08747],
  F11: [1.00962, 1, 0.6435],
};

export type Illuminant = keyof typeof WHITES;
export type Adaptation = "bradford" | "none";
