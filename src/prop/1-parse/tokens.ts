// Ohm does the parsing. These tokens only explain a failed match, so they include other languages' too.
import type { Span } from "../../core/source.js";

const PATTERNS = {
  string: /"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/,
  unclosedString: /"[^\n]*/,
  foreignString: /[“”„«][^“”»"\n]*[“”»"]?|['‘’`´][^'‘’`´\n]*['‘’`´]/,
  foreignComment: /\/\*[^]*?(?:\*\/|$)|#[^\n]*/,
  decimal: /\d*\.\d+/,
  number: /\d+/,
  word: /[\p{L}_][\p{L}\p{M}\d_]*/u,
  symbol: /<[-=]{1,2}>|[-=]{1,2}>|[=!]==|=<|<>|&&|\|[|=-]|\*\*|\+\+|--|\/\\|\\\/|[-+*/%~:<>=!]=|[^]/,
  end: /$/,
};

export interface Token extends Span {
  kind: keyof typeof PATTERNS;
  text: string;
  startsLine: boolean;
}

export const KEYWORDS = new Set(
  "and biconditional branch else exhibit falsum for implies int log not or verum while".split(" "),
);

export const STATEMENT_KEYWORDS = ["branch", "else", "exhibit", "for", "while"];

export const TURNSTILE = /^(\|[-=]|[⊢⊨])$/;

const SPACES = /[\s\u200b]*/y;

const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN_SOURCE = Object.values(PATTERNS)
  .map(({ source }) => `(${source})`)
  .join("|");

export function* tokensFrom(text: string, offset: number): Generator<Token, void> {
  const pattern = new RegExp(TOKEN_SOURCE, "uy");
  for (let position = offset, isDone = false; !isDone; position = pattern.lastIndex) {
    const start = (pattern.lastIndex = skipSpacesAndComments(text, position));
    const groups = pattern.exec(text) as RegExpExecArray;
    const kind = KINDS.find((_, index) => groups[index + 1] !== undefined) as Token["kind"];
    isDone = kind === "end";
    const startsLine = text.slice(position, start).includes("\n");
    yield { kind, text: groups[0], start, end: start + groups[0].length, startsLine };
  }
}

export function skipSpaces(text: string, offset: number): number {
  SPACES.lastIndex = offset;
  SPACES.test(text);
  return SPACES.lastIndex;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

function skipSpacesAndComments(text: string, offset: number): number {
  let position = skipSpaces(text, offset);
  while (text.startsWith("//", position)) position = skipSpaces(text, lineEnd(text, position));
  return position;
}

/** The tokens from some offset on, read as they are asked for. Past the last comes the end token. */
export class Tokens {
  readonly #read: Token[] = [];
  readonly #rest: Generator<Token, void>;

  constructor(text: string, offset: number) {
    this.#rest = tokensFrom(text, offset);
  }

  at(index: number): Token {
    while (this.#read.length <= index) {
      const { value } = this.#rest.next();
      if (!value) return this.#read.at(-1) as Token;
      this.#read.push(value);
    }
    return this.#read[Math.max(0, index)] as Token;
  }

  /** The index of the token that holds `offset`, or else of the next one. */
  indexAt(offset: number): number {
    let index = 0;
    while (this.at(index).end <= offset && this.at(index).kind !== "end") index++;
    return index;
  }

  before(index: number): Token[] {
    this.at(index);
    return this.#read.slice(0, index);
  }
}

export const isName = (token: Token): boolean => token.kind === "word" && !KEYWORDS.has(token.text);
