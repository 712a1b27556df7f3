import { Source } from "../../src/core/source.js";
import type { Notation } from "../../src/notations/index.js";
import { Input } from "../../src/notations/input.js";
import { CallError } from "../io/exit.js";
import { readSource, STANDARD_INPUT } from "../io/read.js";
import { showDiagnostics } from "../io/terminal.js";

export interface LogicFlags {
  notation?: Notation;
  steps?: boolean;
}

/** The words that commander did not take, which may hold a misspelt option. */
export function operandsOf(words: string[]): string[] {
  const end = process.argv.indexOf("--");
  const literal = end < 0 ? [] : process.argv.slice(end + 1);
  const option = words.find((word) => /^--[a-z]{2}[-a-z]*(=\S*)?$/.test(word) && !literal.includes(word));
  if (option)
    throw new CallError(
      `unknown option '${option}'`,
      "add --help to see the options; if this is a formula, put -- before it",
    );
  return words.filter((word) => word !== "--");
}

export async function inputOf(word: string, { notation }: LogicFlags): Promise<Input> {
  return new Input(
    word === STANDARD_INPUT ? await readSource(word) : new Source(word, "<formula>"),
    notation,
  );
}

export const QUOTE_IT = "put it in single quotes, so that the shell passes it on whole";

export function onlyInput(words: string[], flags: LogicFlags, what: string): Promise<Input> {
  const [word = "", ...others] = operandsOf(words);
  if (others.length > 0)
    throw new CallError(`expected one ${what}, but got ${others.length + 1} words`, QUOTE_IT);
  return inputOf(word, flags);
}

export function showProblems({ diagnostics, source, reading }: Input): Promise<void> {
  if (reading) console.error(`note: ${reading}`);
  return showDiagnostics(diagnostics, source);
}
