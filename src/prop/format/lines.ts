import type { Token } from "./tokens.js";

const INDENT = "  ";
const WIDTH = 100;
/** What a line may hold, however far it is indented. */
const MIN_ROOM = 40;

/** In code points, as propc counts columns. */
export const widthOf = (text: string): number => text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);

/** The formatted text so far. Levels count indents. */
export class Lines {
  readonly #lines: string[] = [];
  #room = 0;
  /** A blank line would come first in the file or in its block. */
  #isAtTop = true;

  /** How many more characters fit on the last line. */
  get room(): number {
    return this.#room;
  }

  get all(): readonly string[] {
    return this.#lines;
  }

  add(text: string): void {
    this.#lines[this.#lines.length - 1] += text;
    this.#room -= widthOf(text);
    this.#isAtTop = text.endsWith("{");
  }

  /** Begins a line, for `add` to fill. */
  start(level: number, startsParagraph = false): void {
    if (startsParagraph && !this.#isAtTop) this.#lines.push("");
    this.#lines.push(INDENT.repeat(level));
    this.#room = Math.max(WIDTH - INDENT.length * level, MIN_ROOM);
  }

  /** Writes those that stand before a token, which must then begin a line. */
  addComments({ comments }: Token, level: number): void {
    for (const { text, gap, startsParagraph } of comments) {
      if (!gap) this.start(level, startsParagraph);
      this.add((gap ?? "") + text);
      this.#isAtTop = false;
    }
  }
}
