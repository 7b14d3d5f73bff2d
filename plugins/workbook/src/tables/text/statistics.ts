// A file of its own, so that chardet's tables are fetched only for a file that is not Unicode.
export { analyse } from "chardet";
