import { PROP_SYMBOLS } from "../../logic/symbols.js";
import { diagnoseFormula, match, tokensFrom } from "../../prop/expressions.js";
import { algebra } from "./algebra.js";
import { dimacs } from "./dimacs.js";
import { letters } from "./letters.js";
import { readingWith, type Reader } from "./reader.js";
import { textbook } from "./textbook.js";

const prop: Reader = {
  title: "Prop",
  symbols: PROP_SYMBOLS,
  read: readingWith(match, diagnoseFormula),
  wordsOf: (text) => tokensFrom(text, 0),
};

/** The library, the commands and their help all go by this list. Guesses are made in its order. */
export const NOTATIONS = { prop, letters, textbook, algebra, dimacs };

export type Notation = keyof typeof NOTATIONS;

export function readerFor(notation: Notation = "prop"): Reader {
  if (Object.hasOwn(NOTATIONS, notation)) return NOTATIONS[notation];
  throw new TypeError(`\`notation\` must be one of: ${Object.keys(NOTATIONS).join(", ")}`);
}
