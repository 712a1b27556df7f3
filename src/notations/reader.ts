import type { Problem } from "../core/diagnostic.js";
import type { Matcher } from "../core/matches.js";
import type { Source } from "../core/source.js";
import type { Symbols } from "../logic/symbols.js";
import type { ast, FormulaRule, Token } from "../prop/expressions.js";

/** A notation: how its text becomes Prop's syntax tree, and how answers are spelt in it. */
export interface Reader {
  /** For `--help`. */
  summary: string;
  symbols: Symbols;
  match: Matcher<ast.Node>;
  diagnose(source: Source, rule: FormulaRule, failedAt: number): Problem;
  /** How many of its own tokens one of Prop's may hold. */
  tokensIn(token: Token): number;
}
