export { fourier } from "./fourier";
export { interpolate } from "./interpolate";
export { differences, runningArea } from "./samples";
export { derivative } from "./slopes";
