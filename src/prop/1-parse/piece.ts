import type { Problem } from "../../core/diagnostic.js";
import type { Span } from "../../core/source.js";
import {
  MAX_PARENTHESES,
  MAX_STATEMENT_TOKENS,
  statementTooLong,
  tooManyParentheses,
} from "../../core/limits.js";
import { tokensFrom } from "./tokens/index.js";

/** What Ohm matches at once: a simple statement up to its `;`, or a block's heading up to its `{`. */
export interface Piece extends Span {
  opensBlock: boolean;
  comments: Span[];
  /** Set when the piece was cut short at a limit. */
  overLimit?: Problem;
}

const LANDMARK = /[;{}()]|\/\/[^\n]*|"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"?/g;
const FOR_KEYWORD = /for(?![\w\u00aa-\u1fff])/y;

export function pieceAt(text: string, start: number): Piece {
  const piece = scan(text, start);
  if (piece.end - start <= MAX_STATEMENT_TOKENS) return piece;
  let tokens = 0;
  for (const token of tokensFrom(text, start)) {
    if (token.start >= piece.end) break;
    if (++tokens <= MAX_STATEMENT_TOKENS) continue;
    return { ...piece, end: token.start, opensBlock: false, overLimit: statementTooLong(token) };
  }
  return piece;
}

function scan(text: string, start: number): Piece {
  const comments: Span[] = [];
  FOR_KEYWORD.lastIndex = LANDMARK.lastIndex = start;
  const isFor = FOR_KEYWORD.test(text);
  let depth = 0;
  for (let found = LANDMARK.exec(text); found; found = LANDMARK.exec(text)) {
    const [landmark] = found;
    const end = LANDMARK.lastIndex;
    if (landmark === "{" || landmark === "}" || (landmark === ";" && !(isFor && depth > 0))) {
      return { start, end, opensBlock: landmark === "{", comments };
    }
    if (landmark === ")") depth--;
    else if (landmark[0] === "/") comments.push({ start: found.index, end });
    // One level more, for the parentheses that belong to the statement itself.
    else if (landmark === "(" && ++depth > MAX_PARENTHESES + 1) {
      const overLimit = tooManyParentheses({ start: found.index, end });
      return { start, end: found.index, opensBlock: false, comments, overLimit };
    }
  }
  return { start, end: text.length, opensBlock: false, comments };
}
