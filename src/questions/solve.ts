import type { Formula } from "../logic/formula.js";
import { tableauTooLarge, type Excess } from "../logic/limits.js";
import { solutionOf, type Solution } from "../logic/solving/consistency.js";
import { tableauOfFormulas, type Tableau } from "../logic/tableaux/index.js";
import { showTableau } from "../logic/wording/arguments.js";
import { showSolution } from "../logic/wording/solutions.js";
import type { Input } from "../notations/input.js";
import { inputFor, resultOf, type LogicOptions, type Result } from "./result.js";

export interface SolveOptions extends LogicOptions {
  /** How many cases to list. Default: 32. */
  limit?: number;
  /** How long to try to count the cases before `count` is `null`. Default: 10. */
  countingSeconds?: number;
  /** Also return `text`, as the command prints it. */
  format?: "text" | "json";
}

type Answer = Solution & { tableau?: Tableau; text?: string };

const notCounted: Excess = (span) => ({
  severity: "warning",
  code: "not-counted",
  message: "the cases of these formulas could not be counted in time",
  span,
  hint: "the verdict and the cases shown are right; `propc solve --timeout 600` counts for up to ten minutes",
});

/** Past the safe range a count is a string, since most readers of JSON would round a number. */
function toJson({ consistent, count, models, truncated, conflict, tableau }: Answer): string {
  const exact = typeof count === "bigint" ? String(count) : count;
  return `${JSON.stringify({ consistent, count: exact, models, truncated, conflict, tableau }, null, 2)}\n`;
}

/** The formulas may come from several texts. Limits are reported on `input`. */
export async function solveFormulas(
  formulas: Formula[],
  input: Input,
  { limit = 32, countingSeconds = 10, steps, format }: SolveOptions,
): Promise<Answer | undefined> {
  const { symbols } = input;
  const effort = { limit, deadline: Date.now() + 1000 * countingSeconds };
  const solution = await solutionOf(formulas, symbols, effort).catch(input.refuse);
  if (!solution) return undefined;
  if (solution.count === null) input.exceed(notCounted);
  const tableau = steps ? (tableauOfFormulas(formulas, symbols) ?? input.exceed(tableauTooLarge)) : undefined;
  const answer = { ...solution, ...(tableau && { tableau }) };
  if (!format) return answer;
  const drawing = tableau ? `${showTableau(tableau, symbols)}\n` : "";
  return { ...answer, text: format === "json" ? toJson(answer) : drawing + showSolution(solution, symbols) };
}

/**
 * Finds the cases in which formulas, with commas between them, are all true, or else those that conflict.
 * With `steps`, the answer has the tableau of the formulas themselves, which is closed just if they conflict.
 */
export async function solve(formulas: string, options: SolveOptions = {}): Promise<Result<Answer>> {
  const { limit = 0, countingSeconds = 0, format = "text" } = options;
  if (!(limit === Infinity || Number.isInteger(limit)) || limit < 0)
    throw new TypeError("`limit` must be a whole number, 0 or more");
  if (typeof countingSeconds !== "number" || !(countingSeconds >= 0))
    throw new TypeError("`countingSeconds` must be a number, 0 or more");
  if (format !== "text" && format !== "json") throw new TypeError("`format` must be one of: text, json");
  const input = inputFor(formulas, options);
  const list = input.formulas();
  return resultOf(input, list && (await solveFormulas(list, input, options)));
}
