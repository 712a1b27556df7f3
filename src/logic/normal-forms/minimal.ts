// Quine and McCluskey's method: find the prime implicants, then the cheapest set of them that covers the true rows.
import { and, not, or, type BooleanFunction } from "../formula.js";
import { withinLimits } from "../limits.js";
import type { Clause } from "./clauses.js";
import { leastCover } from "./cover/index.js";
import { mintermOf, rowsOf, termsFromTable, trueRows } from "./from-table.js";

/** The primes are sought among all 3^n terms. */
const MAX_PRIME_VARIABLES = 14;
const MAX_COVERINGS = 2_000_000;
// A cube has one base-3 digit for each variable.
const [TRUE, FALSE, EITHER] = [0, 1, 2];

export type Stage = "rows" | "dontCare" | "primes" | "cover" | "table";

export interface Minimal {
  terms: Clause[];
  /** It is proved that no DNF is shorter. */
  isLeast: boolean;
}

/** The fewest terms, and among those the fewest literals. `note` is told the terms at each stage. */
export function minimalTerms(
  { formula, variables, dontCare }: BooleanFunction,
  note: (stage: Stage, terms: () => Clause[]) => void,
): Minimal {
  const [floor, ceiling] = dontCare
    ? [and(formula, not(dontCare)), or(formula, dontCare)]
    : [formula, formula];
  const { length } = variables;

  function byTable(): Minimal {
    const terms = termsFromTable(floor, variables, ceiling);
    note("table", () => terms);
    // Where no variable is both plain and negated, every prime is needed.
    const literals = new Set(terms.flat());
    return { terms, isLeast: !dontCare && [...literals].every((literal) => !literals.has(-literal)) };
  }
  if (length > MAX_PRIME_VARIABLES) return byTable();

  const [needed, allowed] = [trueRows(floor, variables), trueRows(ceiling, variables)];
  const primes = primesOf(allowed, length);
  if (primes.reduce((total, prime) => total + 2 ** (length - prime.length), 0) > MAX_COVERINGS)
    return byTable();
  const minterms = (rows: number[]): Clause[] => rows.map((row) => mintermOf(row, length)).reverse();
  note("rows", () => minterms(needed));
  note("dontCare", () => minterms(allowed));
  note("primes", () => primes);

  const coverers = new Map(needed.toReversed().map((row): [number, number[]] => [row, []]));
  primes.forEach((prime, index) => rowsOf(prime, length).forEach((row) => coverers.get(row)?.push(index)));
  const { options, isLeast } = leastCover(
    [...coverers.values()],
    primes.map((prime) => prime.length),
  );
  const chosen = new Set(options);
  const covering = primes.filter((_, index) => chosen.has(index));
  // A search that is cut short can miss a structure that splitting the table finds.
  const rival = isLeast ? undefined : withinLimits(() => termsFromTable(floor, variables, ceiling));
  const terms = rival && isShorter(rival, covering) ? rival : covering;
  note("cover", () => terms);
  return { terms, isLeast };
}

const isShorter = (a: Clause[], b: Clause[]): boolean =>
  (a.length - b.length || a.flat().length - b.flat().length) < 0;

function primesOf(rows: number[], length: number): Clause[] {
  const isImplicant = new Uint8Array(3 ** length);
  const canGrow = new Uint8Array(3 ** length);
  for (const row of rows) isImplicant[parseInt((2 ** length - 1 - row).toString(2), 3)] = 1;

  function forEachPair(visit: (ifTrue: number, ifFalse: number, either: number) => void): void {
    for (let place = 1; place < isImplicant.length; place *= 3) {
      for (let start = 0; start < isImplicant.length; start += 3 * place) {
        for (let cube = start; cube < start + place; cube++) {
          if (isImplicant[cube] && isImplicant[cube + FALSE * place])
            visit(cube, cube + FALSE * place, cube + EITHER * place);
        }
      }
    }
  }
  forEachPair((_ifTrue, _ifFalse, either) => (isImplicant[either] = 1));
  forEachPair((ifTrue, ifFalse) => (canGrow[ifTrue] = canGrow[ifFalse] = 1));

  const termOf = (cube: number): Clause =>
    [...cube.toString(3).padStart(length, "0")]
      .slice(0, length)
      .flatMap((digit, index) =>
        Number(digit) === EITHER ? [] : Number(digit) === TRUE ? index + 1 : -index - 1,
      );
  const primes = [];
  for (let cube = 0; cube < isImplicant.length; cube++)
    if (isImplicant[cube] && !canGrow[cube]) primes.push(termOf(cube));
  return primes;
}
