import { quote, type Problem } from "../../../core/diagnostic.js";
import { describeCharacter } from "../../../core/parse/messages.js";
import type { Span } from "../../../core/source.js";
import type { Token } from "../tokens/index.js";

export const unclosedString = (span: Span): Problem => ({
  code: "unclosed-string",
  message: "this string is never closed",
  span,
  hint: 'end it with `"` on the same line; for a line break in the output, write `\\n`',
});

export const invalidEscape = (span: Span, escape: string): Problem => ({
  code: "invalid-escape",
  message: `${quote(escape)} is not an escape that a string can hold`,
  span,
  hint: 'the escapes are `\\n`, `\\t`, `\\"` and `\\\\`; for a backslash itself, write `\\\\`',
});

/** `text` is the whole string, or only its closing mark. */
export function wrongQuotes(span: Span, text: string): Problem {
  const straight = text.replace(/^.|[“”»'‘’`´]$/gsu, '"');
  return {
    code: "wrong-quotes",
    message: `a string needs straight double quotes, not ${/^[“”„]/.test(text) ? "curly ones" : quote(text.charAt(0))}`,
    span,
    hint: 'type `"` at both ends; word processors and slides change quotes as you type',
    fix: /^"([^"]*")?$/.test(straight) ? { text: straight } : undefined,
  };
}

export const foreignComment = ({ start, text }: Token): Problem => {
  const opener = text.startsWith("#") ? "#" : "/*";
  return {
    code: "foreign-comment",
    message: `${quote(opener)} does not begin a comment in Prop`,
    span: { start, end: start + opener.length },
    hint: "begin each line of a comment with `//`",
    fix: opener === "#" ? { text: "//" } : undefined,
  };
};

export const notAnInteger = (span: Span, text: string): Problem => ({
  code: "not-an-integer",
  message: `${quote(text)} is not a whole number, and Prop has no others`,
  span,
  hint: "count in a smaller unit, such as 150 cents for 1.50",
});

export const invalidName = (span: Span, text: string): Problem => ({
  code: "invalid-name",
  message: `${quote(text)} is neither a number nor a name`,
  span,
  hint: "a number is digits alone, and a name begins with a letter; to multiply, write `*`, as in `2 * x`",
});

export const reservedWord = (word: Token): Problem => ({
  code: "reserved-word",
  message: `${quote(word.text)} is a word of Prop, so it cannot name a variable`,
  span: word,
  hint: `choose another name, such as ${quote(`my_${word.text}`)}`,
});

const NO_ARRAYS = "group with `(` and `)`; Prop has no arrays";
const CHARACTER_HINTS: Record<string, string> = {
  "[": NO_ARRAYS,
  "]": NO_ARRAYS,
  "?": "to choose between two values, write `branch (p) { x = 1; } else { x = 2; }`",
};

export const unexpectedCharacter = (token: Token): Problem => ({
  code: "unexpected-character",
  message: `${describeCharacter(token.text)} has no meaning in Prop`,
  span: token,
  hint: CHARACTER_HINTS[token.text] ?? "delete it; if it was pasted from a document, type this part again",
});
