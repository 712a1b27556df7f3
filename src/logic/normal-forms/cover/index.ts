import { lowerBound, rulesOut } from "./bound.js";
import { Budget, indexOf, reduce, totalOf, unmetBy, without, type Need } from "./chart.js";
import { wander } from "./wander.js";

export interface Cover {
  options: number[];
  /** False if the work ran out before that was proved. */
  isLeast: boolean;
}

/** In elementary steps. All the stages together take a few seconds at most. */
const WORK = { reducing: 150e6, wandering: 150e6, searching: 400e6 };
const MOVES_PER_NEED = 20;
/** The first bound starts from no prices, and the later ones from those of the bound before. */
const PATIENCE = { first: 30, later: 4 };

/** The fewest options that meet every need, and among those the cheapest. A need lists its options in ascending order. */
export function leastCover(allNeeds: number[][], costs: number[]): Cover {
  const { taken, needs } = reduce(
    allNeeds.map((options) => ({ options, price: 0 })),
    costs,
    new Budget(WORK.reducing),
  );
  const [wandering, searching] = [new Budget(WORK.wandering), new Budget(WORK.searching)];
  const moves = MOVES_PER_NEED * needs.length;
  const ones = costs.map(() => 1);
  // At this charge for an option, one fewer always pays.
  const charge = totalOf([...costs.keys()], costs) + 1;
  const charged = costs.map((cost) => charge + cost);

  let few = wander(needs, ones, [], moves, wandering);
  let fewest = search(needs, ones, few, new Budget(WORK.searching / 20));
  if (!fewest.isLeast) {
    few = wander(needs, ones, fewest.options, Infinity, wandering);
    fewest = search(needs, ones, few, searching);
  }
  const cheap = wander(
    needs,
    charged,
    fewest.options,
    fewest.isLeast ? moves : Infinity,
    new Budget(WORK.wandering / 2),
  );
  const { options, isLeast } = fewest.isLeast
    ? search(needs, costs, cheap, searching, cheap.length)
    : { options: cheap, isLeast: false };
  return { options: [...taken, ...options], isLeast };
}

/** Branch and bound, for a cover that is cheaper than `known`. `size`, if given, is the least that a cover has. */
function search(allNeeds: Need[], costs: number[], known: number[], budget: Budget, size?: number): Cover {
  let best = known;

  function visit(unmet: Need[], before: number[], patience: number): void {
    let [rest, chosen] = [unmet, before];
    while (!budget.isSpent && rest.every(({ options }) => options.length > 0)) {
      const reduced = reduce(rest, costs, budget);
      chosen = [...chosen, ...reduced.taken];
      const record = totalOf(best, costs) - totalOf(chosen, costs);
      const room = size === undefined ? undefined : size - chosen.length;
      if (record <= 0 || (room ?? 0) < 0) return;
      if (reduced.needs.length === 0) return void (best = chosen);
      const index = indexOf(reduced.needs, budget);
      if (room === 0 || (room ?? 0) > index.size) return;

      const { least, penalties, needs } = lowerBound(
        reduced.needs,
        index,
        { costs, record, size: room },
        patience,
        budget,
      );
      if (rulesOut(least, record)) return;
      const penaltyOf = (option: number): number => penalties.get(option) as number;
      const settled = [...index.keys()].filter((option) =>
        rulesOut(least + Math.abs(penaltyOf(option)), record),
      );
      if (settled.length > 0) {
        const forced = settled.filter((option) => penaltyOf(option) < 0);
        chosen = [...chosen, ...forced];
        rest = without(new Set(settled), unmetBy(new Set(forced), needs));
        continue;
      }

      const urgency = ({ price, options }: Need): number => (price + 0.01) / (options.length - 1);
      const { options } = needs.reduce((most, need) => (urgency(need) > urgency(most) ? need : most));
      const option = options.reduce((likeliest, next) =>
        penaltyOf(next) < penaltyOf(likeliest) ? next : likeliest,
      );
      visit(unmetBy(new Set([option]), needs), [...chosen, option], PATIENCE.later);
      rest = without(new Set([option]), needs);
    }
  }

  visit(allNeeds, [], PATIENCE.first);
  return { options: best, isLeast: !budget.isSpent };
}
