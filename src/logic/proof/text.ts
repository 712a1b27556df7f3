import type { Argument, Valuation } from "../formula.js";
import { withNotes } from "../layout.js";
import { showValue, type Symbols } from "../notation.js";
import { hasClashingPremises, type Claim, type Proof } from "./index.js";
import type { Tableau } from "./tableau.js";

const showValuation = (valuation: Valuation, symbols: Symbols): string =>
  Object.entries(valuation)
    .map(([name, value]) => `${name} = ${showValue(value, symbols)}`)
    .join(", ");

export function showProof(
  argument: Argument,
  { counterexample, premises, conclusion, name }: Proof,
  symbols: Symbols,
): string {
  const verdict = `${counterexample ? "Invalid" : "Valid"}${name ? `: this is ${name}` : ""}.\n`;
  if (!counterexample) {
    if (premises.length === 0) return `${verdict}The formula is true in every case.\n`;
    if (hasClashingPremises(argument))
      return `${verdict}The premises cannot all be true, so anything follows from them.\n`;
    return `${verdict}Whenever the premises are true, so is the conclusion.\n`;
  }
  const row = (role: string, { formula, value }: Claim): [string, string] => [
    `  ${role}  ${formula}`,
    showValue(value === true, symbols),
  ];
  const rows = [...premises.map((premise) => row("premise   ", premise)), row("conclusion", conclusion)];
  const values = showValuation(counterexample, symbols);
  return verdict + (values && `Counterexample: ${values}\n`) + withNotes(rows);
}

/** Branches hang below one another, as folders do, so that a wide tree still fits a terminal. */
export function showTableau(root: Tableau, symbols: Symbols): string {
  const rows: [string, string][] = [];
  (function draw(tableau: Tableau, firstMargin: string, margin: string): void {
    tableau.lines.forEach(({ number, formula, rule, from }, index) => {
      rows.push([
        `${index === 0 ? firstMargin : margin}${number}. ${formula}`,
        from ? `${rule} rule on ${from}` : rule,
      ]);
    });
    if (tableau.end !== "split") return void rows.push([margin + showEnd(tableau, symbols), ""]);
    tableau.branches.forEach((branch, index) => {
      const isLast = index === tableau.branches.length - 1;
      draw(branch, margin + (isLast ? "└─ " : "├─ "), margin + (isLast ? "   " : "│  "));
    });
  })(root, "", "");
  return withNotes(rows);
}

function showEnd(tableau: Tableau, symbols: Symbols): string {
  if (tableau.end === "open")
    return `○ open: ${showValuation(tableau.valuation, symbols) || "nothing conflicts"}`;
  if (tableau.end !== "closed") return "… left unfinished: one open branch is enough";
  const [first, second] = tableau.conflict;
  return `× closed: ${second ? `${second} contradicts ${first}` : `${first} is false`}`;
}
