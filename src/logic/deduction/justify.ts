// Looks for a rule and citations that would make a line right.
import type { Formula } from "../formula.js";
import { fits, matches, type Citation, type Cited, type Judge, type Line, type Rule } from "./kernel.js";

export interface Justification {
  rule: Rule;
  cites: Citation[];
}

export interface Citable {
  citation: Citation;
  cited: Cited;
}

/** Pairs of lines are tried, so only so many of the nearest take part. */
const MAX_CANDIDATES = 300;

/** The lines and subproofs that a line may cite, nearest first. */
export function citableAt(judge: Judge, at: number): Citable[] {
  const found: Citable[] = [];
  for (let index = at - 1; index >= 0; index--) {
    const last = judge.subproofs.get(index)?.last;
    for (const citation of last === undefined ? [index] : [index, [index, last] as Citation]) {
      const cited = judge.cited(citation, at);
      if (cited) found.push({ citation, cited });
    }
  }
  return found;
}

function meet(needs: Cited[], candidates: Citable[], bindings: Map<string, Formula>): Citation[] | undefined {
  const [need, ...others] = needs;
  if (!need) return [];
  for (const { citation, cited } of candidates) {
    const tried = new Map(bindings);
    const rest = fits(need, cited, tried) && meet(others, candidates, tried);
    if (rest) return [citation, ...rest];
  }
}

/** It keeps the line's own rule if it can, or else its own citations. */
export function justificationFor(judge: Judge, at: number, citable: Citable[]): Justification | undefined {
  const line = judge.lines[at] as Line;
  const rules = Object.keys(judge.rules) as Rule[];
  const all = citable.slice(0, MAX_CANDIDATES);
  const own = citable.filter(({ citation }) => line.cites.some((each) => `${each}` === `${citation}`));
  const ownRule = rules.filter((rule) => rule === line.rule);
  const attempts: [Rule[], Citable[]][] = [
    [ownRule, own],
    [rules, own],
    [ownRule, all],
    [rules, all],
  ];
  for (const [choices, candidates] of attempts) {
    for (const rule of choices) {
      for (const { from, gives } of judge.rules[rule] ?? []) {
        const bindings = new Map<string, Formula>();
        const cites = matches(gives, line.formula, bindings) && meet(from, candidates, bindings);
        if (cites) return { rule, cites };
      }
    }
  }
}
