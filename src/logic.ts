// The public `propc/logic`.
import { wordingFor, type Wording } from "./logic/wording/phrases.js";
import { readerFor } from "./notations/index.js";
import type { LogicOptions } from "./questions/result.js";

export type { Step, Verdict } from "./logic/formula.js";
export type { NormalForm } from "./logic/normal-forms/index.js";
export type { ChainStep } from "./logic/solving/chains.js";
export type { Solution } from "./logic/solving/consistency.js";
export type { Proof } from "./logic/solving/validity.js";
export type { Tableau, TableauLine } from "./logic/tableaux/index.js";
export { mark, readAnswers, readSheet, writeAnswers } from "./marking.js";
export type { Exercise, Mark, ProgramRun, ProgramRunner, SheetOptions } from "./marking.js";
export { evaluate } from "./questions/evaluate.js";
export { normalize } from "./questions/normalize.js";
export { prove } from "./questions/prove.js";
export type { LogicOptions, Result } from "./questions/result.js";
export { solve } from "./questions/solve.js";
export { classify, truthTable, type TruthTable } from "./questions/table.js";

/** Puts the parts of an answer in the words that the commands use. They are for people, and may get better. */
export const wording = ({ notation }: Pick<LogicOptions, "notation"> = {}): Wording =>
  wordingFor(readerFor(notation).symbols);
