export * from "./formats.js";
export * from "./names.js";
export * from "./surprises.js";
export * from "./types.js";
