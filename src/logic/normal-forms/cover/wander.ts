// Local search with weights on the needs, after Gao, Yao, Weise and Li. It finds the tight covers of symmetric
// functions, where every option looks alike to a bound, but it proves nothing.
import { indexOf, type Budget, type Need } from "./chart.js";

/** The cheapest cover seen in `moves` exchanges of options, starting from `start`, which may leave needs unmet. */
export function wander(
  needs: Need[],
  costs: number[],
  start: number[],
  moves: number,
  budget: Budget,
): number[] {
  const index = indexOf(needs, budget);
  /** A need gains weight for as long as it is unmet. */
  const weights = new Float64Array(needs.length).fill(1);
  const timesMet = new Int32Array(needs.length);
  /** The sum of the chosen options that meet a need, which names the option where there is only one. */
  const metBy = new Int32Array(needs.length);
  /** The weight that would be met by taking an option, or left unmet by dropping it. */
  const stakes = new Float64Array(costs.length);
  const movedAt = new Int32Array(costs.length).fill(-1);
  const unmet = new Set(needs.keys());
  const chosen = new Set<number>();
  let [cost, move, seed] = [0, 0, 1];
  let best = { cost: Infinity, options: start };

  function raise(need: number, amount: number, except: number): void {
    const { options } = needs[need] as Need;
    budget.spend(2 * options.length + 20);
    for (const option of options) if (option !== except) (stakes[option] as number) += amount;
  }

  function toggle(option: number): void {
    const sign = chosen.delete(option) ? -1 : 1;
    if (sign > 0) chosen.add(option);
    cost += sign * (costs[option] as number);
    movedAt[option] = move;
    for (const need of index.get(option) ?? []) {
      budget.spend(4);
      if (sign < 0) (metBy[need] as number) -= option;
      const others = (timesMet[need] as number) - (sign < 0 ? 1 : 0);
      const change = -sign * (weights[need] as number);
      if (others === 1) (stakes[metBy[need] as number] as number) += change;
      if (others === 0) raise(need, change, option);
      if (others === 0 && !unmet.delete(need)) unmet.add(need);
      if (sign > 0) (metBy[need] as number) += option;
      (timesMet[need] as number) += sign;
    }
  }

  /** The option with the most at stake for its cost, or with `sign` -1 the least. One that just moved comes last. */
  function pick(options: Iterable<number>, sign: number): number {
    let [found, top] = [-1, -Infinity];
    for (const option of options) {
      const isFresh = move > 0 && (movedAt[option] as number) >= move - 1 && stakes[option] !== 0;
      const worth = isFresh
        ? -Number.MAX_VALUE
        : (sign * (stakes[option] as number)) / (costs[option] as number);
      if (worth < top || (worth === top && (movedAt[option] as number) >= (movedAt[found] as number)))
        continue;
      found = option;
      top = worth;
    }
    return found;
  }

  function drop(): void {
    budget.spend(6 * chosen.size);
    toggle(pick(chosen, -1));
  }

  for (const need of unmet) raise(need, 1, -1);
  for (const option of start) if (index.has(option)) toggle(option);
  for (const need of unmet) toggle(pick((needs[need] as Need).options, 1));
  for (const option of chosen) if (stakes[option] === 0) toggle(option);

  for (move = 1; ; move++) {
    if (unmet.size === 0 && cost < best.cost) best = { cost, options: [...chosen] };
    if (move > moves || budget.isSpent || chosen.size + unmet.size === 0) return best.options;
    if (unmet.size > 0) {
      seed = (seed * 48271) % 2147483647;
      toggle(pick((needs[[...unmet][seed % unmet.size] as number] as Need).options, 1));
    }
    while (cost >= best.cost) drop();
    for (const need of unmet) {
      (weights[need] as number)++;
      raise(need, 1, -1);
    }
  }
}
