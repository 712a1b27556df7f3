import { isError, toDiagnostics, type Diagnostic, type Problem } from "../../core/diagnostic.js";
import type { Source } from "../../core/source.js";
import { tokensFrom } from "../../prop/1-parse/tokens.js";
import type * as ast from "../../prop/ast.js";
import { MAX_CHAIN, tooManyOperators } from "../../core/limits.js";
import type { Argument, Formula } from "../formula.js";
import { toFormula } from "../from-tree.js";
import { formulaTooLong, MAX_FORMULA_TOKENS, Refusal, type Excess } from "../limits.js";
import { SYMBOLS, type Notation, type Symbols } from "../notation.js";
import { diagnoseFormula, diagnoseLetters } from "./diagnose.js";
import { MATCHERS } from "./grammars.js";

export type InputRule = "Formula" | "FormulaList" | "Argument";

/** One text that a command is given, and the problems found in it so far. */
export class Input {
  readonly source: Source;
  readonly notation: Notation;
  readonly symbols: Symbols;
  readonly #problems: Problem[] = [];

  constructor(source: Source, notation: Notation = "prop") {
    if (!Object.hasOwn(SYMBOLS, notation)) throw new TypeError("`notation` must be one of: prop, letters");
    this.source = source;
    this.notation = notation;
    this.symbols = SYMBOLS[notation];
  }

  readonly report = (problem: Problem): void => void this.#problems.push(problem);

  get hasErrors(): boolean {
    return this.#problems.some(isError);
  }

  get diagnostics(): Diagnostic[] {
    return toDiagnostics(this.#problems, this.source);
  }

  /** Reports a limit that the text as a whole reaches. */
  exceed(excess: Excess): undefined {
    const { text } = this.source;
    this.report(excess({ start: text.length - text.trimStart().length, end: text.trimEnd().length }));
  }

  /** Reports what was thrown at a limit, and throws anything else on. */
  readonly refuse = (error: unknown): undefined => {
    if (!(error instanceof Refusal)) throw error;
    this.exceed(error.at);
  };

  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      return this.refuse(error);
    }
  }

  expression(): ast.Expression | undefined {
    return this.#parse("Formula") as ast.Expression | undefined;
  }

  formula(): Formula | undefined {
    const tree = this.expression();
    return tree && this.#convert([tree])?.[0];
  }

  formulas(): Formula[] | undefined {
    const list = this.#parse("FormulaList") as ast.FormulaList | undefined;
    return list && this.#convert(list.formulas);
  }

  argument(): Argument | undefined {
    const list = this.#parse("Argument") as ast.FormulaList | undefined;
    const formulas = list && this.#convert(list.formulas);
    return formulas && { premises: formulas.slice(0, -1), conclusion: formulas.at(-1) as Formula };
  }

  #convert(trees: ast.Expression[]): Formula[] | undefined {
    const formulas = trees.map((tree) => toFormula(tree, this.source, this.report));
    return this.hasErrors ? undefined : formulas;
  }

  #parse(rule: InputRule): ast.Node | undefined {
    const overLimit = this.#findExcess();
    if (overLimit) return void this.report(overLimit);
    const { node, failedAt } = MATCHERS[this.notation](this.source.text, rule, 0);
    if (!node)
      this.report(
        (this.notation === "prop" ? diagnoseFormula : diagnoseLetters)(this.source, rule, failedAt),
      );
    return node;
  }

  #findExcess(): Problem | undefined {
    const { text } = this.source;
    if (text.length <= MAX_CHAIN) return undefined;
    let [tokens, depth] = [0, 0];
    for (const token of tokensFrom(text, 0)) {
      tokens += this.notation === "letters" ? token.text.length : 1;
      if (tokens > MAX_FORMULA_TOKENS) return formulaTooLong(token);
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (depth > MAX_CHAIN) return tooManyOperators(token);
    }
  }
}
