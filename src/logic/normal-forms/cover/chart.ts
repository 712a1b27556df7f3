// A covering problem, and the ways to make one smaller without losing its best answer.

/** Something to be covered. */
export interface Need {
  /** Any one of these meets it. They are in ascending order. */
  options: number[];
  /** Its share of the cost, as the last lower bound had it. */
  price: number;
}

/** Counts elementary steps instead of time, so that every machine gives the same answer. */
export class Budget {
  #left: number;

  constructor(steps: number) {
    this.#left = steps;
  }

  get isSpent(): boolean {
    return this.#left < 0;
  }

  spend(steps: number): void {
    this.#left -= steps;
  }
}

/** Indexing an option costs about this many steps of comparing. */
const INDEXING_WORK = 16;

export const totalOf = (options: number[], costs: number[]): number =>
  options.reduce((total, option) => total + (costs[option] as number), 0);

export const unmetBy = (options: Set<number>, needs: Need[]): Need[] =>
  needs.filter((need) => !need.options.some((option) => options.has(option)));

export const without = (options: Set<number>, needs: Need[]): Need[] =>
  needs.map((need) => ({ ...need, options: need.options.filter((option) => !options.has(option)) }));

/** For each option, the positions of the needs that it meets. */
export function indexOf(needs: Need[], budget: Budget): Map<number, number[]> {
  const index = new Map<number, number[]>();
  needs.forEach(({ options }, at) => {
    budget.spend(INDEXING_WORK * options.length);
    for (const option of options) if (index.get(option)?.push(at) === undefined) index.set(option, [at]);
  });
  return index;
}

function isSubset(small: number[], large: number[], budget: Budget): boolean {
  let [matched, at] = [0, 0];
  for (
    ;
    matched < small.length && at < large.length && (large[at] as number) <= (small[matched] as number);
    at++
  )
    if (large[at] === small[matched]) matched++;
  budget.spend(at + INDEXING_WORK);
  return matched === small.length;
}

/** Drops each need that is met whenever a narrower one is. */
function withoutImplied(needs: Need[], budget: Budget): Need[] {
  const sorted = needs.toSorted((a, b) => a.options.length - b.options.length);
  const index = indexOf(sorted, budget);
  const implied = new Set<number>();
  sorted.forEach(({ options }, at) => {
    if (implied.has(at) || budget.isSpent) return;
    for (const other of index.get(options[0] as number) ?? [])
      if (other > at && isSubset(options, (sorted[other] as Need).options, budget)) implied.add(other);
  });
  return sorted.filter((_, at) => !implied.has(at));
}

/** The options that another does as well as. */
function outdoneIn(needs: Need[], costs: number[], budget: Budget): Set<number> {
  const index = indexOf(needs, budget);
  const outdone = new Set<number>();
  for (const [option, met] of index) {
    if (budget.isSpent) break;
    const outdoes = (rival: number): boolean =>
      rival !== option &&
      !outdone.has(rival) &&
      (costs[rival] as number) <= (costs[option] as number) &&
      isSubset(met, index.get(rival) as number[], budget);
    if (needs[met[0] as number]?.options.some(outdoes)) outdone.add(option);
  }
  return outdone;
}

/** Takes the options that nothing can replace, and leaves the needs where there is a real choice, narrowest first. */
export function reduce(start: Need[], costs: number[], budget: Budget): { taken: number[]; needs: Need[] } {
  const taken: number[] = [];
  for (let needs = start; ;) {
    const forced = new Set(needs.flatMap(({ options }) => (options.length === 1 ? options : [])));
    for (const option of forced) taken.push(option);
    needs = withoutImplied(unmetBy(forced, needs), budget);
    const outdone = outdoneIn(needs, costs, budget);
    if (outdone.size === 0) return { taken, needs };
    needs = without(outdone, needs);
  }
}
