import { quote, type Problem } from "../../../core/diagnostic.js";
import type { Span } from "../../../core/source.js";
import { PLAIN_REPLACEMENTS } from "../tokens/foreign-words.js";
import type { Token } from "../tokens/index.js";

/** A word would run into the names beside a symbol, as in `p&q`. */
const AS_SYMBOL: Record<string, string> = { and: "&&", or: "||", not: "!", xor: "⊕" };

const replacementFor = (text: string | false | undefined): Problem["fix"] => (text ? { text } : undefined);

export const foreignKeyword = (word: Token, hint: string): Problem => ({
  code: "foreign-keyword",
  message: `Prop has no ${quote(word.text)} statement`,
  span: word,
  hint,
  fix: replacementFor(PLAIN_REPLACEMENTS.get(word.text.toLowerCase())),
});

export const misspeltKeyword = (word: Token, keyword: string): Problem => ({
  code: "misspelt-keyword",
  message: `${quote(word.text)} is not a word of Prop`,
  span: word,
  hint: `did you mean ${quote(keyword)}?`,
  fix: { text: keyword },
});

export const noFunctions = (name: Token): Problem => ({
  code: "no-functions",
  message: `${quote(name.text)} is followed by \`(\`, but Prop has no functions to call`,
  span: name,
  hint: "to print, write `exhibit(...)`; to multiply, write `*` before the `(`",
});

export const functionDefinition = (name: Token): Problem => ({
  code: "no-functions",
  message: `this looks like a function called ${quote(name.text)}, but Prop has no functions`,
  span: name,
  hint: "a program is its statements, from top to bottom, with nothing around them",
});

export const foreignOperator = (token: Token, operator: string): Problem => ({
  code: "foreign-operator",
  message: `${quote(token.text)} is not an operator in Prop`,
  span: token,
  hint:
    `write ${quote(operator)}` +
    ({ and: ", `&&` or `∧`", or: ", `||` or `∨`", not: ", `!` or `¬`" }[operator] ?? "") +
    (token.text === "=>" ? ' for "implies", or `>=` for "at least"' : ""),
  fix: replacementFor(
    token.kind === "word" ? operator : token.text !== "=>" && (AS_SYMBOL[operator] ?? operator),
  ),
});

export const noPower = (token: Token): Problem => ({
  ...foreignOperator(token, "*"),
  hint: `for a power, multiply, as in \`x * x\`${token.text === "^" ? "; for logic, write `and` or `xor`" : ""}`,
  fix: undefined,
});

export function increment(token: Token, name: Token): Problem {
  const isStep = !token.text.endsWith("=");
  const text = `${name.text} = ${name.text} ${token.text.charAt(0)} ${isStep ? "1" : "..."}`;
  const span = { start: Math.min(token.start, name.start), end: Math.max(token.end, name.end) };
  return {
    code: "foreign-operator",
    message: `Prop has no ${quote(token.text)}`,
    span: token,
    hint: `write the assignment in full: ${quote(text)}`,
    fix: isStep ? { text, span } : undefined,
  };
}

export const assignmentInExpression = (span: Span): Problem => ({
  code: "assignment-in-expression",
  message: "`=` stores a value, so it cannot stand inside a condition or an expression",
  span,
  hint: "to compare, write `==` between `int`s, or `<->` between `log`s",
});
