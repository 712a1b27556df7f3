import type { Formula, Valuation } from "../formula.js";
import { Refusal, solverOutOfMemory } from "../limits.js";
import { toClauses } from "./clauses.js";

/** A valuation that makes the formula true, from MiniSat. */
export async function solve(formula: Formula, variables: string[]): Promise<Valuation | undefined> {
  const { default: MiniSat } = await import("logic-solver/minisat_wrapper.js");
  const clauses = toClauses(formula, variables);
  try {
    const solver = new MiniSat();
    solver.ensureVar(variables.length + 1);
    if (!clauses.every((clause) => solver.addClause(clause)) || !solver.solve()) return undefined;
    const solution = solver.getSolution();
    return Object.fromEntries(variables.map((name, index) => [name, solution[index + 1] === true]));
  } catch (error) {
    // Its heap has a fixed size, and it throws a string when that is full.
    throw error instanceof Error ? error : new Refusal(solverOutOfMemory);
  }
}
