// Quine and McCluskey's method: find the prime implicants, then the cheapest set of them that covers the true rows.
import type { Formula } from "../formula.js";
import { Refusal, tooHardToMinimize } from "../limits.js";
import { fromClauses, type Clause } from "./clauses.js";
import { cheapestCover } from "./cover.js";
import { columnBits } from "./from-table.js";
import type { Trace } from "./trace.js";

const MAX_COVERINGS = 2_000_000;
// A cube has one base-3 digit for each variable.
const [TRUE, FALSE, EITHER] = [0, 1, 2];

/** The fewest terms, and among those the fewest literals. */
export function minimalTerms(formula: Formula, variables: string[], trace: Trace): Clause[] {
  const { length } = variables;
  const column = [...columnBits(formula, variables).toString(2)].reverse();
  const trueRows = column.flatMap((bit, row) => (bit === "1" ? row : []));
  const cubeOf = (row: number): number => parseInt(row.toString(2), 3);
  const termOf = (cube: number): Clause =>
    [...cube.toString(3).padStart(length, "0")]
      .slice(0, length)
      .flatMap((digit, index) =>
        Number(digit) === EITHER ? [] : Number(digit) === TRUE ? index + 1 : -index - 1,
      );
  const note = (rule: string, terms: () => Clause[]): void =>
    trace.note(rule, () => fromClauses(terms(), "or", variables));

  note("truth table: one term for each true row", () => trueRows.map((row) => termOf(cubeOf(row))));
  const primes = primeCubes(trueRows.map(cubeOf), length).map(termOf);
  note("combination: terms that differ in one literal merge, as far as they go", () => primes);

  if (primes.reduce((total, prime) => total + 2 ** (length - prime.length), 0) > MAX_COVERINGS)
    throw new Refusal(tooHardToMinimize);
  const coverers = new Map(trueRows.map((row): [number, number[]] => [row, []]));
  primes.forEach((prime, index) => rowsOf(prime, length).forEach((row) => coverers.get(row)?.push(index)));
  const termCost = length * primes.length + 1;
  const chosen = new Set(
    cheapestCover(
      [...coverers.values()],
      primes.map((prime) => termCost + prime.length),
    ),
  );
  const terms = primes.filter((_, index) => chosen.has(index));
  note("consensus: a term goes if the others cover its rows", () => terms);
  return terms;
}

function primeCubes(trueCubes: number[], length: number): number[] {
  const isImplicant = new Uint8Array(3 ** length);
  const canGrow = new Uint8Array(3 ** length);
  for (const cube of trueCubes) isImplicant[cube] = 1;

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

  const primes = [];
  for (let cube = 0; cube < isImplicant.length; cube++)
    if (isImplicant[cube] && !canGrow[cube]) primes.push(cube);
  return primes;
}

function rowsOf(term: Clause, length: number): number[] {
  let rows = [0];
  for (let number = 1; number <= length; number++) {
    const bits = term.includes(number) ? [0] : term.includes(-number) ? [1] : [0, 1];
    rows = rows.flatMap((row) => bits.map((bit) => 2 * row + bit));
  }
  return rows;
}
