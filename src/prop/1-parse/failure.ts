import { FailedMatch } from "../../core/parse/failed-match.js";
import type { Matcher } from "../../core/matches.js";
import type { Source } from "../../core/source.js";
import { FOREIGN_STATEMENTS, FOREIGN_TYPES, DECLARING_WORDS } from "./tokens/foreign-words.js";
import { isName, STATEMENT_KEYWORDS, tokensFrom, type Token } from "./tokens/index.js";

/** Adds the questions that need to know Prop. */
export class Failure extends FailedMatch<Token> {
  constructor(source: Source, rule: string, start: number, failedAt: number, match: Matcher<unknown>) {
    super(source, rule, tokensFrom(source.text, start), failedAt, match);
  }

  get expectsValue(): boolean {
    return this.accepts("0");
  }

  get expectsOperator(): boolean {
    return this.accepts("*");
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
