// Random programs as lists of tokens, with every spelling and no regard for types.
import fc from "fast-check";
import { oneOf } from "./random-programs.js";

const words = (text) => oneOf(text.split(" "));
const sequence = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((found) => found.flat(Infinity));
const optional = (part) => fc.oneof(fc.constant([]), part);
const list = (item, separator, maxLength) =>
  sequence(item, fc.array(sequence(separator, item), { maxLength, size: "max" }));

const name = words("a i p xor ELSE table assert order é 𝑥 aRatherLongNameForAVariable ação_2");
const atom = fc.oneof(name, words("0 7 010 verum falsum ⊤ ⊥"));
const prefix = words("- + - + ! ~ ¬ not");
const infix = fc.oneof(
  words("+ - * / % <"),
  words("<-> ↔ biconditional ⊕ xor -> → implies || ∨ or && ∧ and == != ≠ <= ≤ >= ≥ >"),
);
const string = oneOf(['""', '"%d  ,%l"', '"// no comment"', '"\\"; } \\\\"', '"\t🙂\u2028 "']);

const { statements } = fc.letrec((tie) => {
  const expression = tie("expression");
  const assignment = sequence(name, "=", expression);
  const condition = sequence("(", expression, ")");
  const block = sequence("{", tie("statements"), "}");
  const otherwise = words("else ELSE");
  return {
    expression: list(sequence(optional(fc.array(prefix, { maxLength: 3 })), tie("factor")), infix, 3),
    factor: fc.oneof({ maxDepth: 2 }, { weight: 4, arbitrary: atom }, sequence("(", expression, ")")),
    statement: fc.oneof(
      { maxDepth: 2 },
      fc.oneof(
        fc.constant(";"),
        sequence(assignment, ";"),
        sequence(list(fc.oneof(name, assignment), ",", 3), ":", words("int log"), ";"),
        sequence("exhibit", "(", string, optional(sequence(",", list(expression, ",", 2))), ")", ";"),
        sequence("table", "(", list(expression, ",", 2), ")", ";"),
        sequence("prove", "(", optional(list(expression, ",", 2)), words("⊢ |- ⊨ |="), expression, ")", ";"),
        sequence(words("prove assert assume invariant"), condition, ";"),
      ),
      sequence(
        list(sequence("branch", condition, block), otherwise, 1),
        optional(sequence(otherwise, block)),
      ),
      sequence("while", condition, block),
      sequence("for", "(", assignment, ";", expression, ";", assignment, ")", block),
    ),
    statements: fc.array(tie("statement"), { maxLength: 3 }).map((found) => found.flat()),
  };
});

export const randomTokens = statements;

/** Puts the gaps around the tokens in turn. Two words get at least a space. */
export function joined(tokens, gaps) {
  const gapAt = (index) => gaps[index % gaps.length].replaceAll("#", String(index));
  const wouldFuse = (index) =>
    /[\p{L}\d]$/u.test(tokens[index - 1] ?? "") && /^[\p{L}\d]/u.test(tokens[index]);
  return [...tokens, ""]
    .map((token, index) => (gapAt(index) || (wouldFuse(index) ? " " : "")) + token)
    .join("");
}
