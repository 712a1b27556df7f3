import { Lines } from "./lines.js";
import { writeStatement } from "./statement.js";
import { piecesOf, type Token } from "./tokens.js";

/** The formatted lines of a program that has no syntax error. */
export function layOut(text: string): readonly string[] {
  const lines = new Lines();
  let level = 0;
  let previous = "";
  for (const piece of piecesOf(text)) {
    const [first, last] = [piece[0], piece.at(-1)] as [Token, Token];
    lines.addComments(first, level);
    if (first.text === "") break;
    if (first.text === "}") level--;

    const isElse = last.text === "{" && /^(else|ELSE)$/.test(first.text);
    const gap = first.comments.length > 0 ? undefined : isElse ? " " : gapBetween(previous, first);
    if (gap === undefined) lines.start(level, first.startsParagraph && first.text !== "}" && !isElse);
    else lines.add(gap);
    writeStatement(piece, level, lines);

    if (last.text === "{") level++;
    previous = last.text;
  }
  return lines.all;
}

/** `{}` and `};` stay together. Any other piece begins a line. */
function gapBetween(previous: string, { text, startsParagraph }: Token): string | undefined {
  const pair = previous + text;
  return pair === "{}" || (pair === "};" && !startsParagraph) ? "" : undefined;
}
