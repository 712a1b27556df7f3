import { isError, toDiagnostics, type Diagnostic, type Problem } from "../core/diagnostic.js";
import type { Source } from "../core/source.js";
import { MAX_CHAIN, tooManyOperators } from "../core/limits.js";
import { variablesOf, type Argument, type BooleanFunction, type Formula } from "../logic/formula.js";
import { formulaTooLong, MAX_FORMULA_TOKENS, Refusal, type Excess } from "../logic/limits.js";
import type { Symbols } from "../logic/symbols.js";
import { toFormula, tokensFrom, type ast, type FormulaRule } from "../prop/expressions.js";
import { readerFor, type Notation } from "./index.js";
import type { Reader } from "./reader.js";

/** One text that a command is given, and the problems found in it so far. */
export class Input {
  readonly source: Source;
  readonly symbols: Symbols;
  readonly #reader: Reader;
  readonly #problems: Problem[] = [];

  constructor(source: Source, notation?: Notation) {
    this.source = source;
    this.#reader = readerFor(notation);
    this.symbols = this.#reader.symbols;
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
    return this.#parse("Expression") as ast.Expression | undefined;
  }

  formula(): Formula | undefined {
    const tree = this.expression();
    return tree && this.#convert([tree])?.[0];
  }

  /** Unlike `formula`, this takes a function with don't-care rows. */
  booleanFunction(): BooleanFunction | undefined {
    const formula = this.formula();
    return formula && { formula, variables: variablesOf([formula]) };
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

  #parse(rule: FormulaRule): ast.Node | undefined {
    const overLimit = this.#findExcess();
    if (overLimit) return void this.report(overLimit);
    const { node, failedAt } = this.#reader.match(this.source.text, rule, 0);
    if (!node) this.report(this.#reader.diagnose(this.source, rule, failedAt));
    return node;
  }

  #findExcess(): Problem | undefined {
    const { text } = this.source;
    if (text.length <= MAX_CHAIN) return undefined;
    let [tokens, depth] = [0, 0];
    for (const token of tokensFrom(text, 0)) {
      tokens += this.#reader.tokensIn(token);
      if (tokens > MAX_FORMULA_TOKENS) return formulaTooLong(token);
      depth += Number(token.text === "(") - Number(token.text === ")");
      if (depth > MAX_CHAIN) return tooManyOperators(token);
    }
  }
}
