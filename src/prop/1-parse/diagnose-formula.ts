// The syntax errors of a formula that stands alone, with no statement around it.
import { quote, type Problem } from "../../core/diagnostic.js";
import type { Source, Span } from "../../core/source.js";
import { match } from "./actions.js";
import { diagnose, EXPRESSION_RECOGNISERS } from "./diagnose.js";
import { Failure } from "./failure.js";
import type { Recogniser } from "./habits.js";
import { FOREIGN_OPERATORS } from "./tokens/foreign-words.js";
import { TURNSTILE, type Token } from "./tokens/index.js";

export type FormulaRule = "Expression" | "FormulaList" | "Argument";

export const noFormula = (span: Span, example: string): Problem => ({
  code: "missing-value",
  message: span.start === span.end ? "there is no formula here" : "a formula cannot begin with this",
  span,
  hint: `write one such as ${example}; on a command line, put it in single quotes`,
});

export const notOneFormula = (token: Token): Problem => ({
  code: "unexpected-token",
  message: `${quote(token.text)} belongs between the formulas of an argument, not inside one`,
  span: token,
  hint: "join formulas with a connective; to test an argument, use `propc prove`",
});

const unexpected = (token: Token): Problem => ({
  code: "unexpected-token",
  message: `${quote(token.text)} cannot stand here`,
  span: token,
  hint: "give the formula alone, with no `;`, and write each name's value after it, as in `P=verum`",
});

const aroundFormulas: Recogniser = (failure) => {
  const { found, index, rule } = failure;
  if (index === 0 && FOREIGN_OPERATORS.get(found.text) !== "not") return noFormula(found, "`P ∧ Q → R`");
  if (rule !== "Argument" && (found.text === "," || TURNSTILE.test(found.text))) return notOneFormula(found);
  return found.text === ";" && unexpected(found);
};

export function diagnoseFormula(source: Source, rule: FormulaRule, failedAt: number): Problem {
  const failure = new Failure(source, rule, 0, failedAt, match);
  const problem = diagnose(failure, EXPRESSION_RECOGNISERS.toSpliced(-2, 0, aroundFormulas));
  const lacksOperand = problem.code === "missing-value" && failure.index > 0;
  return lacksOperand
    ? { ...problem, hint: "write a name, a value such as `verum`, or a part in parentheses" }
    : problem;
}
