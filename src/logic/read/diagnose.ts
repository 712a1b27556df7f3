import { quote, type Problem } from "../../core/diagnostic.js";
import type { Source, Span } from "../../core/source.js";
import { diagnose, EXPRESSION_RECOGNISERS } from "../../prop/1-parse/diagnose.js";
import { Failure } from "../../prop/1-parse/failure.js";
import { FOREIGN_OPERATORS } from "../../prop/1-parse/foreign-words.js";
import type { Recogniser } from "../../prop/1-parse/habits.js";
import * as say from "../../prop/1-parse/messages/index.js";
import { TURNSTILE, type Token } from "../../prop/1-parse/tokens.js";
import { MATCHERS } from "./grammars.js";
import type { InputRule } from "./index.js";

const noFormula = (span: Span, example: string): Problem => ({
  code: "missing-value",
  message: span.start === span.end ? "there is no formula here" : "a formula cannot begin with this",
  span,
  hint: `write one such as ${example}; on a command line, put it in single quotes`,
});

const notOneFormula = (token: Token): Problem => ({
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

const LETTERS = "`T`, `F`, other capitals as variables, `~`, `&`, `v`, `>` and parentheses";

const notALetter = (token: Token, operator: string | undefined): Problem => ({
  ...say.unexpectedCharacter(token),
  message: say.unexpectedCharacter(token).message.replace("in Prop", "in the letters notation"),
  hint: operator ? `write ${quote(operator)}` : `it has only ${LETTERS}`,
});

const aroundFormulas: Recogniser = (failure) => {
  const { found, index, rule } = failure;
  if (index === 0 && FOREIGN_OPERATORS.get(found.text) !== "not") return noFormula(found, "`P ∧ Q → R`");
  if (rule !== "Argument" && (found.text === "," || TURNSTILE.test(found.text))) return notOneFormula(found);
  return found.text === ";" && unexpected(found);
};

export function diagnoseFormula(source: Source, rule: InputRule, failedAt: number): Problem {
  const failure = new Failure(source, rule, 0, failedAt, MATCHERS.prop);
  const problem = diagnose(failure, EXPRESSION_RECOGNISERS.toSpliced(-2, 0, aroundFormulas));
  const lacksOperand = problem.code === "missing-value" && failure.index > 0;
  return lacksOperand
    ? { ...problem, hint: "write a name, a value such as `verum`, or a part in parentheses" }
    : problem;
}

const IN_LETTERS: Record<string, string> = {
  "¬": "~",
  "!": "~",
  "∧": "&",
  "^": "&",
  "∨": "v",
  "|": "v",
  "→": ">",
  "-": ">",
  "=": ">",
};

/** Each character is a token here, so Prop's recognisers do not apply. */
export function diagnoseLetters({ text }: Source, rule: InputRule, failedAt: number): Problem {
  const tokens = [...text.matchAll(/\|[-=]|\S/gu)].map(({ 0: symbol, index }): Token => ({
    kind: "symbol",
    text: symbol,
    start: index,
    end: index + symbol.length,
    startsLine: false,
  }));
  const before = tokens.filter(({ end }) => end <= failedAt);
  const previous = before.at(-1);
  const found = tokens[before.length];
  const gap = { start: previous?.end ?? 0, end: previous?.end ?? 0 };
  const isSeparator = found && (found.text === "," || TURNSTILE.test(found.text));
  if (found && !isSeparator && !/^[A-Z~&v>()]$/.test(found.text))
    return notALetter(found, IN_LETTERS[found.text]);
  if (!previous) return noFormula(found ?? gap, "`P & Q > R`");
  if (!/^[A-Z)]$/.test(previous.text)) {
    return {
      ...say.missingValue(found ?? gap, previous),
      hint: "write a capital, or a formula in parentheses",
    };
  }
  if (found && /^[A-Z~(]$/.test(found.text)) {
    return {
      ...say.missingOperator(found),
      hint: "put `&`, `v` or `>` between them; a variable is one capital",
    };
  }
  const open: Token[] = [];
  for (const token of before) {
    if (token.text === "(") open.push(token);
    else if (token.text === ")") open.pop();
  }
  if (open.length > 0) return say.unclosedParenthesis(gap, open.at(-1) as Token);
  if (found?.text === ")") return say.unmatchedParenthesis(found);
  return found && rule !== "Argument" ? notOneFormula(found) : say.notAnArgument(found ?? gap);
}
