export { correlation, covariance, findUnusable, mean, runningSums, spread, standardMoment } from "./moments";
export { midRanks, modes, quantiles } from "./order";
export { keepComplete, markIncomplete, sample } from "./rows";
