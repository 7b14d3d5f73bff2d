// xlsx measures columns in characters and rows in points; sheets measure both in pixels.
export const PIXELS_PER_CHARACTER = 7;
export const PIXELS_PER_POINT = 4 / 3;
