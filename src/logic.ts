// The public `propc/logic`.
import { readInputs, type Value } from "../runtime/prop/inputs.js";
import type { Diagnostic } from "./core/diagnostic.js";
import { Source } from "./core/source.js";
import { variablesOf, type Step, type Verdict } from "./logic/formula.js";
import { MAX_LISTED_VARIABLES, tooManyVariables } from "./logic/limits.js";
import type { NormalForm } from "./logic/normal-forms/index.js";
import { verdictOf } from "./logic/solving/index.js";
import type { Proof } from "./logic/solving/validity.js";
import { show } from "./logic/symbols.js";
import type { Tableau, TableauLine } from "./logic/tableaux/index.js";
import { rowsOf, tableOf, type Row } from "./logic/tables/index.js";
import { wordingFor, type Wording } from "./logic/wording/phrases.js";
import { readerFor, type Notation } from "./notations/index.js";
import { Input } from "./notations/input.js";
import type { Evaluation } from "./prop/expressions.js";
import { evaluateInput, normalizeInput, proveInput } from "./questions/index.js";

export type { NormalForm, Proof, Step, Tableau, TableauLine, Verdict };

export interface LogicOptions {
  /** Default: `prop`. */
  notation?: Notation;
  /** Also return the working. */
  steps?: boolean;
}

/** An answer with any warnings, or the errors that stood in its way. */
export type Result<Answer> =
  ({ ok: true } & Answer & { diagnostics: Diagnostic[] }) | { ok: false; diagnostics: Diagnostic[] };

export interface TruthTable {
  variables: string[];
  formulas: string[];
  rows: Row[];
  verdicts: Verdict[];
}

const inputFor = (text: string, { notation }: LogicOptions): Input =>
  new Input(new Source(text, "<formula>"), notation);

const resultOf = <Answer>({ diagnostics }: Input, answer: Answer | undefined): Result<Answer> =>
  answer ? { ok: true, ...answer, diagnostics } : { ok: false, diagnostics };

/** The value of any Prop expression. An `int` is a number, or a bigint past the safe range. */
export function evaluate(
  expression: string,
  options: LogicOptions & { values?: Record<string, Value> } = {},
): Result<Evaluation> {
  const { values = {}, steps = false } = options;
  const types = Object.entries(values).map(([name, value]) => [
    name.normalize(),
    typeof value === "boolean" ? "log" : "int",
  ]);
  const checked = readInputs(values, Object.fromEntries(types));
  const input = inputFor(expression, options);
  return resultOf(input, evaluateInput(input, new Map(Object.entries(checked)), steps));
}

/** The truth table of one formula, or of several with commas between them. */
export function truthTable(formulas: string, options: LogicOptions = {}): Result<TruthTable> {
  const input = inputFor(formulas, options);
  const list = input.formulas();
  const { length } = variablesOf(list ?? []);
  if (length > MAX_LISTED_VARIABLES) {
    input.exceed(
      tooManyVariables(
        "a table held in memory",
        MAX_LISTED_VARIABLES,
        length,
        "`classify` gives the verdict alone",
      ),
    );
  }
  const table =
    list && !input.hasErrors
      ? input.attempt(() => tableOf(list, input.symbols, options.steps ?? false))
      : undefined;
  return resultOf(
    input,
    table && {
      variables: table.variables,
      formulas: table.columns.map(({ formula }) => show(formula, input.symbols)),
      rows: [...rowsOf(table)],
      verdicts: table.columns.map(({ verdict }) => verdict),
    },
  );
}

/** The verdict on a formula of any size. */
export async function classify(
  formula: string,
  options: Pick<LogicOptions, "notation"> = {},
): Promise<Result<{ verdict: Verdict }>> {
  const input = inputFor(formula, options);
  const parsed = input.formula();
  const verdict = parsed && (await verdictOf(parsed).catch(input.refuse));
  return resultOf(input, verdict && { verdict });
}

/** Tests an argument written `A, B ⊢ C`. With `steps`, the answer has its tableau. */
export async function prove(
  argument: string,
  options: LogicOptions = {},
): Promise<Result<Proof & { tableau?: Tableau }>> {
  const input = inputFor(argument, options);
  return resultOf(input, await proveInput(input, options.steps ?? false));
}

export function normalize(
  formula: string,
  options: LogicOptions & { to: NormalForm },
): Result<{ formula: string; steps?: Step[] }> {
  if (!/^(nnf|cnf|dnf|minimal)$/.test(options?.to))
    throw new TypeError("`to` must be one of: nnf, cnf, dnf, minimal");
  const input = inputFor(formula, options);
  const answer = normalizeInput(input, options.to, options.steps ?? false);
  return resultOf(input, answer && { formula: show(answer.formula, input.symbols), steps: answer.steps });
}

/** Puts the parts of an answer in the words that the commands use. They are for people, and may get better. */
export const wording = ({ notation }: Pick<LogicOptions, "notation"> = {}): Wording =>
  wordingFor(readerFor(notation).symbols);
