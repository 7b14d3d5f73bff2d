export { densities, probabilities, quantiles, variates } from "./evaluate";
