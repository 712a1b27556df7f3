// Narrows formulas that cannot all be true to a set from which none can be left out.
import { implies, join, valueOf, variable, variablesOf, type Formula, type Valuation } from "../formula.js";
import { during, hasManyRows } from "../progress.js";
import { Rows } from "../tables/rows.js";
import { solverFor, valuationOf } from "./sat.js";

/** With more, so many searches take longer by rows than loading the solver does. */
const MAX_ROW_VARIABLES = 16;

/** A case in which the formulas at all these positions are true. `needed` only grows from call to call. */
type Search = (needed: number[], others: number[]) => Valuation | undefined;

async function searchAmong(formulas: Formula[]): Promise<Search> {
  const variables = variablesOf(formulas);
  if (variables.length <= MAX_ROW_VARIABLES) {
    const rows = new Rows(variables);
    const at = (index: number): Formula => formulas[index] as Formula;
    return (needed, others) => rows.firstModel(join("and", [...needed, ...others].map(at)));
  }
  // Each formula holds only if its switch is on. No variable can have a switch's name.
  const switches = formulas.map((_, index) => ` ${index}`);
  const switched = formulas.map((formula, index) => implies(variable(switches[index] as string), formula));
  const solver = await solverFor(join("and", switched), [...variables, ...switches]);
  const switchOf = (index: number): number => variables.length + index + 1;
  let fixed = 0;
  return (needed, others) => {
    solver.add(needed.slice(fixed).map((index) => [switchOf(index)]));
    fixed = needed.length;
    const values = solver.search(others.map(switchOf));
    return values && valuationOf(variables, values);
  };
}

/** Their positions, from 0 and in order. */
export async function conflictAmong(formulas: Formula[]): Promise<number[]> {
  const search = await searchAmong(formulas);
  const names = formulas.map((formula) => variablesOf([formula]));
  const uses = new Map(names.flat().map((name): [string, number[]] => [name, []]));
  names.forEach((list, index) => list.forEach((name) => uses.get(name)?.push(index)));
  const needed = new Set<number>();
  const doubtful = new Set(formulas.keys());
  const fails = (index: number, valuation: Valuation): boolean =>
    (needed.has(index) || doubtful.has(index)) && !valueOf(formulas[index] as Formula, valuation);

  /**
   * A formula is needed if some case fails it alone. Changing one value there often gives a case that fails
   * another alone, which spares a search for each link of a long chain.
   */
  function keep(first: number, valuation: Valuation): void {
    const flip = (name: string): void => void (valuation[name] = !valuation[name]);
    const path: { index: number; untried: string[]; flipped?: string }[] = [];
    const visit = (index: number, flipped?: string): void => {
      doubtful.delete(index);
      needed.add(index);
      path.push({ index, untried: [...(names[index] as string[])], flipped });
    };
    visit(first);
    for (let top = path.at(-1); top && doubtful.size > 0; top = path.at(-1)) {
      const name = top.untried.pop();
      if (name === undefined) {
        path.pop();
        if (top.flipped !== undefined) flip(top.flipped);
        continue;
      }
      flip(name);
      const [only = -1, second] = (uses.get(name) as number[]).filter((index) => fails(index, valuation));
      if (second === undefined && doubtful.has(only)) visit(only, name);
      else flip(name);
    }
  }

  /** Tries to do without many at once, last first, and without fewer each time that it cannot. */
  function narrow(): void {
    for (let batch = doubtful.size >> 1; doubtful.size > 0;) {
      const others = [...doubtful];
      const left = others.splice(-Math.max(1, batch));
      const valuation = search([...needed], others);
      const [only, second] = valuation ? left.filter((index) => fails(index, valuation)) : [];
      if (!valuation) left.forEach((index) => doubtful.delete(index));
      else if (second === undefined) keep(only as number, valuation);
      batch = valuation ? left.length >> 1 : left.length * 2;
    }
  }

  during("Narrowing the conflict", narrow, formulas.length > 20 || hasManyRows([...uses.keys()]));
  return [...needed].sort((a, b) => a - b);
}
