import { variablesOf, type Verdict } from "../logic/formula.js";
import { MAX_LISTED_VARIABLES, tooManyVariables } from "../logic/limits.js";
import { verdictOf } from "../logic/solving/index.js";
import { show } from "../logic/symbols.js";
import { rowsOf, tableOf, type Row } from "../logic/tables/index.js";
import { inputFor, resultOf, type LogicOptions, type Result } from "./result.js";

export interface TruthTable {
  variables: string[];
  formulas: string[];
  rows: Row[];
  verdicts: Verdict[];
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
