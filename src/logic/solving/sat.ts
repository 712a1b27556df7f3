import type { Formula, Valuation } from "../formula.js";
import { Refusal, solverOutOfMemory } from "../limits.js";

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

/** Tseitin's encoding: a new variable for each connective, except where the formula is clauses already. */
function toClauses(root: Formula, variables: string[]): number[][] {
  const numbers = new Map(variables.map((name, index) => [name, index + 1]));
  const truth = variables.length + 1;
  const clauses = [[truth]];
  let latest = truth;

  /** The literals whose `or` is an `or`, an implication, or the negation of an `and`. */
  const alternatives = ({ kind, operands }: Formula): number[] =>
    operands.map(
      (operand, index) =>
        (kind === "and" || (kind === "implies" && index === 0) ? -1 : 1) * literalFor(operand),
    );

  function literalFor(formula: Formula): number {
    if (formula.kind === "constant") return formula.value ? truth : -truth;
    if (formula.kind === "variable") return numbers.get(formula.name) as number;
    if (formula.kind === "not") return -literalFor(formula.operands[0]);
    const gate = ++latest;
    if (formula.kind === "iff" || formula.kind === "xor") {
      const [a, b] = [literalFor(formula.operands[0]), literalFor(formula.operands[1])];
      clauses.push([-gate, -a, b], [-gate, a, -b], [gate, a, b], [gate, -a, -b]);
      return formula.kind === "iff" ? gate : -gate;
    }
    const literals = alternatives(formula);
    clauses.push([-gate, ...literals]);
    for (const literal of literals) clauses.push([gate, -literal]);
    return formula.kind === "and" ? -gate : gate;
  }

  function demand(formula: Formula, value: boolean): void {
    const { kind, operands } = formula;
    if (kind === "not") demand(operands[0], !value);
    else if (kind !== "and" && kind !== "or" && kind !== "implies")
      clauses.push([(value ? 1 : -1) * literalFor(formula)]);
    else if (value === (kind !== "and")) clauses.push(alternatives(formula));
    else operands.forEach((operand, index) => demand(operand, value || (kind === "implies" && index === 0)));
  }

  demand(root, true);
  return clauses;
}
