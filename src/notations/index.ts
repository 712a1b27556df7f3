import { PROP_SYMBOLS } from "../logic/symbols.js";
import { diagnoseFormula, match } from "../prop/expressions.js";
import { letters } from "./letters.js";
import type { Reader } from "./reader.js";

const prop: Reader = {
  summary: "Prop's",
  symbols: PROP_SYMBOLS,
  match,
  diagnose: diagnoseFormula,
  tokensIn: () => 1,
};

/** The library, the commands and their help all go by this list. */
export const NOTATIONS = { prop, letters };

export type Notation = keyof typeof NOTATIONS;

export function readerFor(notation: Notation = "prop"): Reader {
  if (Object.hasOwn(NOTATIONS, notation)) return NOTATIONS[notation];
  throw new TypeError(`\`notation\` must be one of: ${Object.keys(NOTATIONS).join(", ")}`);
}
