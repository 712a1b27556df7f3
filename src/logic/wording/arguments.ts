import type { Claim, Proof } from "../solving/validity.js";
import type { Symbols } from "../symbols.js";
import type { Tableau } from "../tableaux/index.js";
import { withNotes } from "./layout.js";
import { wordingFor } from "./phrases.js";

export function showProof(proof: Proof, symbols: Symbols): string {
  const say = wordingFor(symbols);
  const row = (role: string, { formula, value }: Claim): [string, string] => [
    `  ${role}  ${formula}`,
    say.value(value === true),
  ];
  const { valid, premises, conclusion } = proof;
  const rows = valid
    ? []
    : [...premises.map((premise) => row("premise   ", premise)), row("conclusion", conclusion)];
  return `${[say.validity(proof), say.grounds(proof)].filter(Boolean).join("\n")}\n${withNotes(rows)}`;
}

/** Branches hang below one another, as folders do, so that a wide tree still fits a terminal. */
export function showTableau(root: Tableau, symbols: Symbols): string {
  const say = wordingFor(symbols);
  const rows: [string, string][] = [];
  (function draw(tableau: Tableau, firstMargin: string, margin: string): void {
    tableau.lines.forEach((line, index) => {
      rows.push([`${index === 0 ? firstMargin : margin}${line.number}. ${line.formula}`, say.rule(line)]);
    });
    if (tableau.end !== "split") return void rows.push([margin + say.end(tableau), ""]);
    tableau.branches.forEach((branch, index) => {
      const isLast = index === tableau.branches.length - 1;
      draw(branch, margin + (isLast ? "└─ " : "├─ "), margin + (isLast ? "   " : "│  "));
    });
  })(root, "", "");
  return withNotes(rows);
}
