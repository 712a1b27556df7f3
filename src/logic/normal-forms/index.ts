import { not, variablesOf, type Formula, type Step } from "../formula.js";
import {
  MAX_MINIMAL_VARIABLES,
  MAX_NORMAL_FORM_SYMBOLS,
  MAX_TABLE_VARIABLES,
  normalFormTooLarge,
  Refusal,
  tooManyVariables,
  withinLimits,
} from "../limits.js";
import type { Symbols } from "../symbols.js";
import { fromClauses, toClauses, type Clause } from "./clauses.js";
import { termsFromTable } from "./from-table.js";
import { minimalTerms } from "./minimal.js";
import { toNegationForm, type Chain } from "./negation.js";
import { Trace } from "./trace.js";

export type NormalForm = "nnf" | "cnf" | "dnf" | "minimal";

export interface Normalized {
  formula: Formula;
  /** Left out if they were not asked for, or are too many. */
  steps?: Step[];
}

export function normalFormOf(
  start: Formula,
  form: NormalForm,
  symbols: Symbols,
  withSteps: boolean,
): Normalized {
  const variables = variablesOf([start]);
  const outer = form === "nnf" || form === "cnf" ? "and" : "or";
  const written = (clauses: Clause[], chain: Chain = outer): Formula =>
    fromClauses(clauses, chain, variables);

  function traced(convert: (trace: Trace) => Formula): Normalized {
    const trace = new Trace(start, symbols, withSteps);
    const formula = convert(trace);
    if (formula.size > MAX_NORMAL_FORM_SYMBOLS) throw new Refusal(normalFormTooLarge);
    return { formula, steps: trace.steps };
  }

  function byLaws(trace: Trace): Formula {
    const formula = toNegationForm(start, outer, trace);
    return form === "nnf" ? formula : written(toClauses(formula, outer, variables, trace));
  }

  function byTable(trace: Trace): Formula {
    if (variables.length > MAX_TABLE_VARIABLES) throw new Refusal(normalFormTooLarge);
    const denied = (term: Clause): Clause => term.map((literal) => -literal);
    const formula =
      form === "cnf"
        ? written(termsFromTable(not(start), variables).map(denied))
        : written(termsFromTable(start, variables), "or");
    trace.note("read off the truth table", () => formula);
    return formula;
  }

  if (form !== "minimal") return withinLimits(() => traced(byLaws)) ?? traced(byTable);
  if (variables.length <= MAX_MINIMAL_VARIABLES)
    return traced((trace) => written(minimalTerms(start, variables, trace)));
  const hint = "`--to dnf` gives a DNF that may not be minimal";
  throw new Refusal(tooManyVariables("a minimal DNF", MAX_MINIMAL_VARIABLES, variables.length, hint));
}
