import { verdictOf } from "../../src/logic/solving/index.js";
import { variablesOf, type Formula } from "../../src/logic/formula.js";
import { MAX_TABLE_VARIABLES, tooManyVariables } from "../../src/logic/limits.js";
import { show } from "../../src/logic/symbols.js";
import type { Input } from "../../src/notations/input.js";
import type { ValueStyle } from "../../src/logic/wording/tables.js";
import { wordingFor } from "../../src/logic/wording/phrases.js";
import { tableOf, type RowOrder } from "../../src/logic/tables/index.js";
import { textOfTable, type TableFormat } from "../../src/questions/table.js";
import { orderVariables } from "../../src/questions/variables.js";
import { CallError } from "../io/exit.js";
import { printOut } from "../io/terminal.js";
import { inputOf, operandsOf, showProblems, type LogicFlags } from "./input.js";

interface Flags extends LogicFlags {
  format: TableFormat;
  values?: ValueStyle;
  variables?: string;
  order?: RowOrder;
  verdict?: boolean;
}

export async function tableCommand(words: string[], flags: Flags): Promise<void> {
  if (flags.verdict && flags.format !== "text" && flags.format !== "json") {
    throw new CallError(`--verdict prints no table, so it has no ${flags.format} format`, "use text or json");
  }
  const inputs = await Promise.all(operandsOf(words).map((word) => inputOf(word, flags)));
  const formulas = inputs.flatMap((input) => input.formulas() ?? []);
  const last = inputs.at(-1);
  if (last && !inputs.some(({ hasErrors }) => hasErrors)) await printTable(formulas, last, flags);
  for (const input of inputs) await showProblems(input);
}

function variablesFor(formulas: Formula[], flags: Flags): string[] {
  const used = variablesOf(formulas);
  const asked = flags.variables?.trim().split(/\s*,\s*|\s+/) ?? used;
  const variables = orderVariables(asked, used, flags.notation);
  if (Array.isArray(variables)) return variables;
  throw new CallError(`--variables: ${variables.message}`, variables.hint);
}

/** A limit is reported on `input`, where the count goes over it. */
async function printTable(formulas: Formula[], input: Input, flags: Flags): Promise<void> {
  const variables = variablesFor(formulas, flags);
  const { length } = variables;
  if (length > MAX_TABLE_VARIABLES && !flags.verdict) {
    const hint =
      "`--verdict` gives the verdict alone, and `propc prove` finds a row that makes a formula false";
    input.exceed(tooManyVariables("a truth table", MAX_TABLE_VARIABLES, length, hint));
  }
  if (flags.verdict || input.hasErrors)
    return printVerdicts(formulas, variables, input, flags).catch(input.refuse);
  const table = input.attempt(() => tableOf(formulas, input.symbols, flags.steps ?? false));
  if (!table) return;
  const ordered = { ...table, variables, order: flags.order };
  for (const chunk of textOfTable(ordered, input.symbols, flags.format, flags.values)) {
    if (!(await printOut(chunk))) return;
  }
}

async function printVerdicts(
  formulas: Formula[],
  variables: string[],
  { symbols }: Input,
  { format }: Flags,
): Promise<void> {
  const texts = formulas.map((formula) => show(formula, symbols));
  const verdicts = await Promise.all(formulas.map(verdictOf));
  const data = { variables, formulas: texts, rows: null, verdicts };
  await printOut(
    format === "json"
      ? `${JSON.stringify(data, null, 2)}\n`
      : verdicts
          .map((verdict, index) => `${wordingFor(symbols).verdict(texts[index] as string, verdict)}\n`)
          .join(""),
  );
}
