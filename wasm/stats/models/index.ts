export { oneWay, twoWay } from "./anova";
export { correlation, covariance, findUnusable, mean, runningSums, spread, standardMoment } from "./moments";
export { dampedStep, length } from "./nonlinear";
export { midRanks, modes, quantiles } from "./order";
export { predict, regress } from "./regression";
export { keepComplete, markIncomplete, sample } from "./rows";
