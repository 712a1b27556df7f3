import type { Formula, Step } from "../formula.js";
import { MAX_STEP_SYMBOLS, MAX_STEPS } from "../limits.js";
import { show, type Symbols } from "../symbols.js";

/** Rebuilds the whole formula around a new version of the part being worked on. */
export type Context = (part: Formula) => Formula;

/** Records each law used, until there are too many steps to be worth reading. */
export class Trace {
  steps: Step[] | undefined;
  readonly #symbols: Symbols;
  #latest = "";

  constructor(start: Formula, symbols: Symbols, isWanted: boolean) {
    this.#symbols = symbols;
    if (!isWanted || start.size > MAX_STEP_SYMBOLS) return;
    this.steps = [];
    this.#latest = show(start, symbols);
  }

  note(rule: string, whole: () => Formula): void {
    if (!this.steps) return;
    const formula = whole();
    if (this.steps.length === MAX_STEPS || formula.size > MAX_STEP_SYMBOLS)
      return void (this.steps = undefined);
    const text = show(formula, this.#symbols);
    if (text !== this.#latest) this.steps.push({ rule, text });
    this.#latest = text;
  }
}
