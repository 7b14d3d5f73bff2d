export { densities, probabilities, quantiles, variates } from "./evaluate";
export { permutationTails, sampleTails, subsetTails } from "./permutations";
