export * from "./habits.js";
export * from "./statements.js";
export * from "./tokens.js";
