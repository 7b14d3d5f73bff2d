export { firstNonFinite, isSymmetric } from "./checks";
export * from "./systems";
