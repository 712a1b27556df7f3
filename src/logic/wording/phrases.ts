// The sentences of an answer. The commands, the statements and the playground only lay them out.
import type { Valuation, Verdict } from "../formula.js";
import type { Proof } from "../solving/validity.js";
import { showValue, type Symbols } from "../symbols.js";
import type { Tableau, TableauLine } from "../tableaux/index.js";

export interface Wording {
  value(value: boolean): string;
  valuation(valuation: Valuation): string;
  /** A sentence about the formula. */
  verdict(formula: string, verdict: Verdict): string;
  /** Whether the argument is valid, and its name if it has one. */
  validity(proof: Proof): string;
  /** Why that is so. Empty for an invalid argument with no variables. */
  grounds(proof: Proof): string;
  /** Where a line of a tableau comes from. */
  rule(line: TableauLine): string;
  /** How a branch of a tableau ends. Empty for one that splits. */
  end(branch: Tableau): string;
}

const VERDICTS: Record<Verdict, string> = {
  tautology: "is a tautology: true in every row",
  contradiction: "is a contradiction: false in every row",
  contingent: "is contingent: true in some rows and false in others",
};

export function wordingFor(symbols: Symbols): Wording {
  const value = (value: boolean): string => showValue(value, symbols);
  const valuation = (values: Valuation): string =>
    Object.entries(values)
      .map(([name, truth]) => `${name} = ${value(truth)}`)
      .join(", ");
  return {
    value,
    valuation,
    verdict: (formula, verdict) => `${formula} ${VERDICTS[verdict]}.`,
    validity: ({ valid, name }) => `${valid ? "Valid" : "Invalid"}${name ? `: this is ${name}` : ""}.`,
    grounds({ counterexample, premises, premisesConflict }) {
      if (counterexample) return valuation(counterexample).replace(/^(?=.)/, "Counterexample: ");
      if (premises.length === 0) return "The formula is true in every case.";
      return premisesConflict
        ? "The premises cannot all be true, so anything follows from them."
        : "Whenever the premises are true, so is the conclusion.";
    },
    rule: ({ rule, from }) => (from ? `${rule} rule on ${from}` : rule),
    end(branch) {
      if (branch.end === "split") return "";
      if (branch.end === "open") return `○ open: ${valuation(branch.valuation) || "nothing conflicts"}`;
      if (branch.end === "unfinished") return "… left unfinished: one open branch is enough";
      const [first, second] = branch.conflict;
      return `× closed: ${second ? `${second} contradicts ${first}` : `${first} is false`}`;
    },
  };
}
