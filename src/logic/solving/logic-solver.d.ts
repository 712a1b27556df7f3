// The MiniSat inside logic-solver, without the layer of formulas that propc has its own of.
declare module "logic-solver/minisat_wrapper.js" {
  export default class MiniSat {
    ensureVar(variable: number): void;
    /** False once the clauses are known to conflict. */
    addClause(literals: number[]): boolean;
    solve(): boolean;
    solveAssuming(variable: number): boolean;
    /** Indexed by variable, from 1. */
    getSolution(): boolean[];
  }
}
