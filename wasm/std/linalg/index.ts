export { firstNonFinite, isSymmetric } from "./checks";
export * from "./systems";
export * from "./spectra";
export * from "./measures";
