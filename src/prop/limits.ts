import { count, type Problem } from "../core/diagnostic.js";
import type { Span } from "../core/source.js";

// Together these keep the compiler, and the engine that runs its output, within a default stack.
export const MAX_PARENTHESES = 100;
export const MAX_BLOCKS = 100;
export const MAX_CHAIN = 1200;
// Ohm's memory grows with the length of what it matches at once.
export const MAX_STATEMENT_TOKENS = 50_000;

const beyondLimit =
  (code: string, message: string, hint: string) =>
  (span: Span): Problem => ({ code, message, span, label: "the limit is reached here", hint });

const USE_VARIABLES = "work out a part first, and keep it in a variable";

export const tooManyParentheses = beyondLimit(
  "too-deep",
  `parentheses are nested more than ${MAX_PARENTHESES} deep`,
  USE_VARIABLES,
);

export const tooManyBlocks = beyondLimit(
  "too-deep",
  `blocks are nested more than ${MAX_BLOCKS} deep`,
  "join conditions with `and`, or chain them with `else branch`",
);

export const tooManyOperators = beyondLimit(
  "too-deep",
  `this expression chains more than ${count(MAX_CHAIN, "operator")}`,
  USE_VARIABLES,
);

export const tooManyArms = beyondLimit(
  "too-deep",
  `more than ${count(MAX_CHAIN, "`else branch` arm")} lead to this one`,
  "split the cases between two `branch` statements",
);

export const statementTooLong = beyondLimit(
  "too-large",
  `this statement has more than ${count(MAX_STATEMENT_TOKENS, "name")}, numbers and symbols`,
  "split it into several statements",
);
