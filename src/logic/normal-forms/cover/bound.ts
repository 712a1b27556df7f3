// Lagrangian relaxation. Whatever price each need is given, a cover costs at least the sum of the prices plus, for
// each of its options, what the option costs beyond the prices of the needs it meets.
import type { Budget, Need } from "./chart.js";

export interface Bound {
  /** No cover costs less. */
  least: number;
  /** For each option: above 0, what taking it adds to `least`; below 0, what doing without it adds. */
  penalties: Map<number, number>;
  /** The needs, at the prices that gave this. */
  needs: Need[];
}

export interface Goal {
  costs: number[];
  /** The cost to beat. */
  record: number;
  /** How many options a cover has, if that is known. */
  size?: number;
}

/** Costs are whole numbers, so a bound a little above `record - 1` is enough. The margin is for rounding. */
export const rulesOut = (least: number, record: number): boolean => least > record - 1 + 1e-6;

const SMALLEST_STRIDE = 0.005;

/** Raises the bound by subgradient steps, and halves their length after `patience` that bring nothing. */
export function lowerBound(
  needs: Need[],
  index: Map<number, number[]>,
  { costs, record, size }: Goal,
  patience: number,
  budget: Budget,
): Bound {
  const [options, meets] = [[...index.keys()], [...index.values()]];
  const work = meets.reduce(
    (total, { length }) => total + length + (size === undefined ? 4 : 30),
    4 * needs.length,
  );
  const prices = Float64Array.from(needs, ({ price }) => price);
  const margins = new Float64Array(options.length);
  const [shortfalls, direction] = [new Float64Array(needs.length), new Float64Array(needs.length)];
  let best = { least: -Infinity, prices, margins, lastIn: 0, firstOut: 0 };

  for (let [stride, idle] = [1, 0]; stride > SMALLEST_STRIDE;) {
    budget.spend(work);
    for (let at = 0; at < options.length; at++) {
      const met = meets[at] as number[];
      let margin = costs[options[at] as number] as number;
      for (let each = 0; each < met.length; each++) margin -= prices[met[each] as number] as number;
      margins[at] = margin;
    }
    // The relaxed problem takes the `size` lowest margins, or all that are below 0.
    const sorted = size === undefined ? undefined : margins.toSorted();
    const [lastIn, firstOut] = sorted
      ? [sorted[(size as number) - 1] as number, sorted[size as number] ?? Infinity]
      : [0, 0];
    let ties = sorted ? (size as number) - sorted.indexOf(lastIn) : 0;
    let least = 0;
    shortfalls.fill(1);
    for (let at = 0; at < options.length; at++) {
      const margin = margins[at] as number;
      if (margin > lastIn || (margin === lastIn && ties-- <= 0)) continue;
      least += margin;
      for (const need of meets[at] as number[]) (shortfalls[need] as number)--;
    }
    let norm = 0;
    for (let at = 0; at < prices.length; at++) {
      least += prices[at] as number;
      // Keeping some of the last direction damps the zigzag.
      const slope = 0.3 * (shortfalls[at] as number) + 0.7 * (direction[at] as number);
      direction[at] = prices[at] === 0 && slope < 0 ? 0 : slope;
      norm += (direction[at] as number) * (direction[at] as number);
    }

    if (least > best.least + 1e-3) idle = 0;
    else if (++idle === patience) [stride, idle] = [stride / 2, 0];
    if (least > best.least)
      best = { least, prices: prices.slice(), margins: margins.slice(), lastIn, firstOut };
    if (rulesOut(least, record) || norm < 1e-6 || budget.isSpent) break;
    const step = (0.3 * stride * (record - least)) / norm;
    for (let at = 0; at < prices.length; at++)
      prices[at] = Math.max(0, (prices[at] as number) + step * (direction[at] as number));
  }

  const penaltyOf = (margin: number): number => margin - (margin > best.lastIn ? best.lastIn : best.firstOut);
  return {
    least: best.least,
    penalties: new Map(options.map((option, at) => [option, penaltyOf(best.margins[at] as number)])),
    needs: needs.map((need, at) => ({ ...need, price: best.prices[at] as number })),
  };
}
