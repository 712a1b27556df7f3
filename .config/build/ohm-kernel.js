// The part of Ohm that runs a built grammar. Its main entry also sets up what reads a grammar's text.
import "../../node_modules/ohm-js/src/semanticsDeferredInit.js";

export { makeRecipe } from "../../node_modules/ohm-js/src/main-kernel.js";
