export { deltaE2000, deltaE76 } from "./difference";
export { linearTable, pixelMoments, pixelPlanes } from "./pixels";
export { labToXyz, rgbMatrix, rgbToXyz, xyzToLab, xyzToRgb } from "./spaces";
