import { Refusal, tooHardToMinimize } from "../limits.js";

/** The options that would meet one need, in ascending order. */
type Need = number[];

/** In elementary steps, so that the same formula is refused on every machine. */
const MAX_WORK = 150_000_000;
/** Indexing an option costs about this many steps of comparing. */
const INDEXING_WORK = 12;

/** The cheapest set of options that meets every need, by branch and bound. */
export function cheapestCover(allNeeds: Need[], costs: number[]): number[] {
  const costOf = (option: number): number => costs[option] as number;
  let best = { cost: Infinity, options: [] as number[] };
  let work = 0;

  function spend(steps: number): void {
    if ((work += steps) > MAX_WORK) throw new Refusal(tooHardToMinimize);
  }

  function isSubset(small: number[], large: number[]): boolean {
    let [matched, index] = [0, 0];
    for (
      ;
      matched < small.length &&
      index < large.length &&
      (large[index] as number) <= (small[matched] as number);
      index++
    ) {
      if (large[index] === small[matched]) matched++;
    }
    spend(index + 1);
    return matched === small.length;
  }

  /** For each option, the needs that it meets. */
  function indexOf(needs: Need[]): Map<number, number[]> {
    const index = new Map<number, number[]>();
    needs.forEach((need, at) => {
      spend(INDEXING_WORK * need.length);
      for (const option of need) if (index.get(option)?.push(at) === undefined) index.set(option, [at]);
    });
    return index;
  }

  /** Drops a need that is met whenever a narrower one is, and an option that another does as well as. */
  function reduce(unsorted: Need[]): Need[] {
    const sorted = unsorted.toSorted((a, b) => a.length - b.length);
    const byOption = indexOf(sorted);
    const implied = new Set<number>();
    sorted.forEach((need, at) => {
      if (implied.has(at)) return;
      for (const other of byOption.get(need[0] as number) ?? [])
        if (other > at && isSubset(need, sorted[other] as Need)) implied.add(other);
    });
    const needs = sorted.filter((_, at) => !implied.has(at));

    const index = indexOf(needs);
    const outdone = new Set<number>();
    for (const [option, met] of index) {
      const outdoes = (rival: number): boolean =>
        rival !== option &&
        !outdone.has(rival) &&
        costOf(rival) <= costOf(option) &&
        isSubset(met, index.get(rival) as number[]);
      if (needs[met[0] as number]?.some(outdoes)) outdone.add(option);
    }
    return outdone.size === 0
      ? needs
      : reduce(needs.map((need) => need.filter((option) => !outdone.has(option))));
  }

  /** Needs that share no option must each be paid for. Those with the fewest rivals are counted first. */
  function lowerBound(needs: Need[], index: Map<number, number[]>): number {
    const crowding = (need: Need): number =>
      need.reduce((total, option) => total + (index.get(option) as number[]).length, 0);
    const used = new Set<number>();
    let bound = 0;
    for (const { need } of needs
      .map((need) => ({ need, rank: crowding(need) }))
      .sort((a, b) => a.rank - b.rank)) {
      if (need.some((option) => used.has(option))) continue;
      for (const option of need) used.add(option);
      bound += Math.min(...need.map(costOf));
    }
    return bound;
  }

  function search(unmet: Need[], chosen: number[], cost: number): void {
    const needs = reduce(unmet);
    const index = indexOf(needs);
    const bound = cost + lowerBound(needs, index);
    if (bound >= best.cost) return;
    if (needs.length === 0) return void (best = { cost, options: chosen });

    const take = (options: Set<number>, from: Need[]): void =>
      search(
        from.filter((need) => !need.some((option) => options.has(option))),
        [...chosen, ...options],
        [...options].reduce((total, option) => total + costOf(option), cost),
      );
    const forced = new Set(needs.filter(({ length }) => length === 1).flat());
    if (forced.size > 0) return take(forced, needs);

    // An option is worth more the fewer others could meet its needs.
    const worth = (option: number): number =>
      (index.get(option) as number[]).reduce((total, at) => total + 1 / ((needs[at] as Need).length - 1), 0);
    let rest = needs;
    for (const option of (needs[0] as Need).toSorted((a, b) => worth(b) - worth(a))) {
      take(new Set([option]), rest);
      rest = rest.map((need) => need.filter((other) => other !== option));
      if (bound >= best.cost || rest.some(({ length }) => length === 0)) return;
    }
  }

  search(allNeeds, [], 0);
  return best.options;
}
