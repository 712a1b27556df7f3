// Ohm matches one statement at a time. That keeps its memo table small, and lets reading go on after an error.
import { MAX_PROBLEMS, type Problem } from "../diagnostic.js";
import { MAX_PARENTHESES, MAX_STATEMENT_TOKENS, statementTooLong, tooManyParentheses } from "../limits.js";
import type { Source, Span } from "../source.js";
import { FailedMatch } from "./failed-match.js";
import type { Matcher } from "../matches.js";
import { CLOSERS, isCloser, type Tokenizer, type TokenOf } from "./tokens.js";

export interface Syntax<Token extends TokenOf, Tree> {
  tokensFrom: Tokenizer<Token>;
  match: Matcher<Tree>;
  /** The tokens that end a piece. */
  terminators: string[];
  diagnose(failure: FailedMatch<Token>): Problem;
}

export interface Piece<Token, Tree> extends Span {
  last: Token;
  node?: Tree;
  problem?: Problem;
}

/**
 * Reads from `offset` to the next terminator, or gives nothing if only blanks are left.
 * `complete` may add to the text, so that it is a whole match for the rule.
 */
export function readPiece<Token extends TokenOf, Tree>(
  source: Source,
  offset: number,
  syntax: Syntax<Token, Tree>,
  rule = "Statement",
  complete = (text: string, _last: Token): string => text,
): Piece<Token, Tree> | undefined {
  const { start, last, overLimit } = scan(syntax.tokensFrom(source.text, offset), syntax.terminators);
  if (start === source.text.length) return undefined;
  const end = overLimit?.span.start ?? last.end;
  const { node, failedAt } = syntax.match(complete(source.text.slice(start, end), last), rule, start);
  if (node && !overLimit) return { start, end, last, node };
  if (overLimit && (failedAt ?? end) >= end) return { start, end: last.end, last, problem: overLimit };

  const failure = new FailedMatch(
    source,
    rule,
    syntax.tokensFrom(source.text, start),
    failedAt ?? end,
    syntax.match,
  );
  const problem = syntax.diagnose(failure);
  // Where only the terminator is missing, the next statement has begun already.
  const resumesEarly =
    problem.fix && syntax.terminators.includes(problem.fix.text) && failure.found.startsLine;
  return resumesEarly
    ? { start, end: failure.previous.end, last: failure.previous, problem }
    : { start, end: last.end, last, problem };
}

function scan<Token extends TokenOf>(
  tokens: Iterable<Token>,
  terminators: string[],
): { start: number; last: Token; overLimit?: Problem } {
  let start: number | undefined;
  let overLimit: Problem | undefined;
  let depth = 0;
  let count = 0;
  for (const token of tokens) {
    start ??= token.start;
    if (token.kind === "end" || terminators.includes(token.text)) return { start, last: token, overLimit };
    if (++count > MAX_STATEMENT_TOKENS) overLimit ??= statementTooLong(token);
    if (isCloser(token)) depth--;
    else if (CLOSERS.has(token.text) && ++depth > MAX_PARENTHESES) overLimit ??= tooManyParentheses(token);
  }
  throw new Error("The tokens have no end.");
}

/** For a language without blocks. */
export function readProgram<Token extends TokenOf, Tree>(
  source: Source,
  syntax: Syntax<Token, Tree>,
): { program: Span & { type: "Program"; body: Tree[] }; problems: Problem[] } {
  const body: Tree[] = [];
  const problems: Problem[] = [];
  let piece = readPiece(source, 0, syntax);
  for (; piece && problems.length <= MAX_PROBLEMS; piece = readPiece(source, piece.end, syntax)) {
    if (piece.node) body.push(piece.node);
    if (piece.problem) problems.push(piece.problem);
  }
  return { program: { type: "Program", start: 0, end: source.text.length, body }, problems };
}
