import { and, not, variablesOf, type Argument, type Formula, type Valuation } from "../formula.js";
import { MAX_STEP_SYMBOLS, MAX_TABLEAU_LINES, Refusal, tableauTooLarge, withinLimits } from "../limits.js";
import { show, type Symbols } from "../symbols.js";

export interface TableauLine {
  number: number;
  formula: string;
  /** `premise`, `negated conclusion`, or the connectives that were taken apart, such as `¬∧`. */
  rule: string;
  /** The line that the rule was applied to. */
  from?: number;
}

/** A run of lines, which then splits or ends. */
export type Tableau = { lines: TableauLine[] } & (
  | { end: "split"; branches: Tableau[] }
  | { end: "closed"; conflict: number[] }
  | { end: "open"; valuation: Valuation }
  | { end: "unfinished" }
);

type Reason = Pick<TableauLine, "rule" | "from">;

interface Entry {
  formula: Formula;
  text: string;
  number: number;
}

/** A whole tableau if it fits, else one that stops at its first open branch, else nothing. */
export function tableauOf(argument: Argument, symbols: Symbols): Tableau | undefined {
  if (and(argument.conclusion, ...argument.premises.slice(0, MAX_STEP_SYMBOLS)).size > MAX_STEP_SYMBOLS)
    return undefined;
  return (
    withinLimits(() => grow(argument, symbols, false)) ?? withinLimits(() => grow(argument, symbols, true))
  );
}

/** What must hold if a formula does: one of the returned lists, in full. Nothing for a literal. */
function casesOf(formula: Formula): Formula[][] | undefined {
  const isDenied = formula.kind === "not";
  const { kind, operands } = isDenied ? formula.operands[0] : formula;
  const [a, b] = operands as [Formula, Formula];
  switch (kind) {
    case "not":
      return [[a]];
    case "and":
      return isDenied ? operands.map((operand) => [not(operand)]) : [[...operands]];
    case "or":
      return isDenied ? [operands.map(not)] : operands.map((operand) => [operand]);
    case "implies":
      return isDenied ? [[a, not(b)]] : [[not(a)], [b]];
    case "iff":
    case "xor": {
      const [afterA, afterNotA] = isDenied === (kind === "xor") ? [b, not(b)] : [not(b), b];
      return [
        [a, afterA],
        [not(a), afterNotA],
      ];
    }
  }
}

function grow({ premises, conclusion }: Argument, symbols: Symbols, stopsWhenOpen: boolean): Tableau {
  const textOf = (formula: Formula): string => show(formula, symbols);
  const ruleFor = (formula: Formula): string =>
    formula.kind === "not"
      ? symbols.not + symbols[formula.operands[0].kind as "not"]
      : symbols[formula.kind as "and"];
  const variables = variablesOf([...premises, conclusion]);
  let lineCount = 0;
  let hasOpenBranch = false;

  /** The lines of the branch that a formula contradicts. A false constant needs none. */
  function conflictsOf(formula: Formula, branch: Map<string, Entry>): number[] | undefined {
    const isDenied = formula.kind === "not";
    const core = isDenied ? formula.operands[0] : formula;
    if (core.kind === "constant" && core.value === isDenied) return [];
    const other = branch.get(textOf(not(formula))) ?? (isDenied ? branch.get(textOf(core)) : undefined);
    return other && [other.number];
  }

  function extend(above: Map<string, Entry>, unused: Entry[], additions: [Formula, Reason][]): Tableau {
    const [branch, pending] = [new Map(above), [...unused]];
    const lines: TableauLine[] = [];
    let conflict: number[] | undefined;

    function add(formula: Formula, reason: Reason): void {
      if (++lineCount > MAX_TABLEAU_LINES) throw new Refusal(tableauTooLarge);
      const entry = { formula, text: textOf(formula), number: lineCount };
      lines.push({ number: entry.number, formula: entry.text, ...reason });
      conflict ??= conflictsOf(formula, branch)?.concat(entry.number);
      if (branch.has(entry.text)) return;
      branch.set(entry.text, entry);
      if (casesOf(formula)) pending.push(entry);
    }

    for (const [formula, reason] of additions) add(formula, reason);
    while (!conflict && pending.length > 0) {
      if (stopsWhenOpen && hasOpenBranch) return { lines, end: "unfinished" };
      const [{ formula, number }] = pending.splice(cheapest(pending, branch), 1) as [Entry];
      const cases = casesOf(formula) as Formula[][];
      const reason = { rule: ruleFor(formula), from: number };
      if (cases.length > 1) {
        return {
          lines,
          end: "split",
          branches: cases.map((parts) =>
            extend(
              branch,
              pending,
              parts.map((part) => [part, reason]),
            ),
          ),
        };
      }
      for (const part of cases.flat()) add(part, reason);
    }
    if (conflict) return { lines, end: "closed", conflict };
    hasOpenBranch = true;
    return { lines, end: "open", valuation: literalsOf(branch, variables, symbols) };
  }

  /** Rules that do not split come first, then those that leave the fewest branches open. */
  function cheapest(pending: Entry[], branch: Map<string, Entry>): number {
    const costs = pending.map(({ formula }) => {
      const cases = casesOf(formula) as Formula[][];
      return cases.length === 1
        ? -1
        : cases.filter((parts) => !parts.some((part) => conflictsOf(part, branch))).length;
    });
    return costs.indexOf(Math.min(...costs));
  }

  const given = premises.map((premise): [Formula, Reason] => [premise, { rule: "premise" }]);
  return extend(new Map(), [], [...given, [not(conclusion), { rule: "negated conclusion" }]]);
}

/** A variable that the branch leaves free is left out. A variable's text is its name. */
function literalsOf(branch: Map<string, Entry>, variables: string[], { not }: Symbols): Valuation {
  const fixed = variables.filter((name) => branch.has(name) || branch.has(not + name));
  return Object.fromEntries(fixed.map((name) => [name, branch.has(name)]));
}
