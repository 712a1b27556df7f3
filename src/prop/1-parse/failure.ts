import type { Source, Span } from "../../core/source.js";
import { FOREIGN_STATEMENTS, FOREIGN_TYPES, DECLARING_WORDS } from "./foreign-words.js";
import type { Matcher } from "./matcher.js";
import { isName, STATEMENT_KEYWORDS, Tokens, type Token } from "./tokens.js";

/** A statement that the grammar refused, with the questions that help to tell why. */
export class Failure {
  readonly source: Source;
  readonly rule: string;
  readonly tokens: Tokens;
  /** How many tokens the grammar accepted. */
  readonly index: number;
  readonly first: Token;
  readonly previous: Token;
  readonly found: Token;
  readonly next: Token;
  readonly #match: Matcher;
  readonly #answers = new Map<string, boolean>();

  constructor(source: Source, rule: string, start: number, failedAt: number, match: Matcher) {
    this.#match = match;
    this.source = source;
    this.rule = rule;
    this.tokens = new Tokens(source.text, start);
    const index = this.tokens.indexAt(failedAt);
    // The grammar follows an unclosed string to the end of its line before it fails.
    this.index = index > 0 && this.tokens.at(index - 1).kind === "unclosedString" ? index - 1 : index;
    this.first = this.tokens.at(0);
    this.previous = this.tokens.at(this.index - 1);
    this.found = this.tokens.at(this.index);
    this.next = this.tokens.at(this.index + 1);
  }

  /** The statement as far as it is right. */
  get accepted(): string {
    return this.index === 0 ? "" : this.source.text.slice(this.first.start, this.previous.end);
  }

  /** The place just after what is right, where something is missing. */
  get gap(): Span {
    return { start: this.previous.end, end: this.previous.end };
  }

  /** Whether the grammar would have gone on had `text` come next. */
  accepts(text: string): boolean {
    let answer = this.#answers.get(text);
    if (answer === undefined) {
      const trial = `${this.accepted} ${text} `;
      answer = (this.#match(trial, this.rule, 0).failedAt ?? trial.length) >= trial.length;
      this.#answers.set(text, answer);
    }
    return answer;
  }

  get expectsValue(): boolean {
    return this.accepts("0");
  }

  get expectsOperator(): boolean {
    return this.accepts("*");
  }

  /** The parentheses that are still open where the grammar stopped, outermost first. */
  get openParentheses(): Token[] {
    const open: Token[] = [];
    for (const token of this.tokens.before(this.index)) {
      if (token.text === "(") open.push(token);
      else if (token.text === ")") open.pop();
    }
    return open;
  }

  /** The statement breaks off: what was found belongs to whatever comes after it. */
  get stopsShort(): boolean {
    const { kind, text, startsLine } = this.found;
    return (
      this.index > 0 && (kind === "end" || text === "}" || (startsLine && this.beginsStatement(this.index)))
    );
  }

  beginsStatement(index: number): boolean {
    const token = this.tokens.at(index);
    const next = this.tokens.at(index + 1);
    if (token.kind === "foreignComment" || STATEMENT_KEYWORDS.includes(token.text)) return true;
    if (FOREIGN_STATEMENTS.has(token.text) && next.text !== ")") return true;
    if (FOREIGN_TYPES.has(token.text) || DECLARING_WORDS.has(token.text)) return isName(next);
    if (!isName(token)) return false;
    if (next.text !== ",") return /^([-+*/:]?=|:|\(|\+\+|--)$/.test(next.text);
    let afterNames = index + 1;
    while (this.tokens.at(afterNames).text === "," && isName(this.tokens.at(afterNames + 1))) afterNames += 2;
    return /^[=:]$/.test(this.tokens.at(afterNames).text);
  }
}
