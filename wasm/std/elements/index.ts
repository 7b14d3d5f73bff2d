export * from "./arithmetic";
export * from "./arrange";
export * from "./reduce";
