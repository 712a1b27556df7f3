// All that the command needs for natural deduction, which the build makes one late part.
export { checkProofSource } from "../../src/questions/proofs.js";
export { deriveCommand } from "./derive.js";
export { hintCommand } from "./hint.js";
