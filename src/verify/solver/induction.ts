// Keeps the guesses that are true by induction: on coming to their loop, and after any pass from where they all hold.
import type { Check, Fact, Model } from "../model/index.js";
import { isLinear } from "../model/terms.js";
import { ask, type Answer, type Question, type Solver } from "./ask.js";
import { Inductive } from "./execute.js";

export interface Prover {
  model: Model;
  solver: Solver;
  effort: number;
  isHasty?: boolean;
}

const SIDES = ["entry", "back"] as const;
/** After so many questions without an answer, the guesses in any other such question are given up together. */
const MAX_UNKNOWN = 4;

/** Can one of `claims`, which are about one loop, be false on this side of it? The values are theirs. */
function canBreak(
  prover: Prover,
  given: Fact[],
  claims: Fact[],
  side: (typeof SIDES)[number],
  options?: Partial<Question>,
): Promise<Answer> {
  const { formulas, loops } = new Inductive(prover.model, given);
  const point = loops.get((claims[0] as Fact).loop)?.[side];
  const values = point ? claims.map(({ term }) => formulas.of(term, point.state)) : [];
  const condition = formulas.all([point?.reach ?? false, formulas.apply("not", formulas.all(values))]);
  return ask(prover.solver, {
    formulas,
    condition,
    wanted: values,
    focus: values,
    effort: prover.effort,
    isHasty: prover.isHasty,
    ...options,
  });
}

/** Each loop's linear facts together, and every other fact alone. */
const groupsOf = (model: Model, facts: Fact[]): Fact[][] =>
  model.loops
    .flatMap((loop) => {
      const own = facts.filter((fact) => fact.loop === loop);
      return [
        own.filter(({ term }) => isLinear(term)),
        ...own.filter(({ term }) => !isLinear(term)).map((fact) => [fact]),
      ];
    })
    .filter(({ length }) => length > 0);

/** Drops the guesses that can be broken, until none can. */
export async function inductiveAmong(
  prover: Prover,
  known: Fact[],
  guesses: Fact[],
  isRough: boolean,
): Promise<Fact[]> {
  const kept = new Set(guesses);
  let unknowns = 0;

  async function sift(group: Fact[], side: (typeof SIDES)[number]): Promise<void> {
    for (let claims; (claims = group.filter((fact) => kept.has(fact))).length > 0;) {
      const answer = await canBreak(prover, [...known, ...kept], claims, side, { isLinear: isRough });
      if (answer.is === "impossible") return;
      if (answer.is === "unknown" && claims.length > 1 && unknowns++ < MAX_UNKNOWN) {
        for (const half of [claims.splice(0, claims.length / 2), claims]) await sift(half, side);
        return;
      }
      const broken = claims.filter((_, at) => answer.is === "possible" && answer.values[at] === false);
      for (const fact of broken.length > 0 ? broken : claims) kept.delete(fact);
    }
  }

  for (let size = Infinity; kept.size < size;) {
    size = kept.size;
    for (const group of groupsOf(prover.model, [...kept])) for (const side of SIDES) await sift(group, side);
  }
  return [...kept];
}

/** Whether the check can fail, as far as the facts tell. The values are the inputs', then those of `names` at the check. */
export function canFail(prover: Prover, facts: Fact[], check: Check, names: string[] = []): Promise<Answer> {
  const execution = new Inductive(prover.model, facts);
  const state = execution.visitsTo(check)[0]?.state;
  const wanted = [...execution.inputs.values(), ...names.map((name) => state?.get(name) ?? 0n)];
  const { formulas } = execution;
  const focus = state ? [formulas.of(check.condition, state)] : [];
  return ask(prover.solver, {
    formulas,
    condition: execution.failure(check),
    focus,
    wanted,
    effort: prover.effort,
    isHasty: prover.isHasty,
  });
}

async function follows(prover: Prover, given: Fact[], claims: Fact[]): Promise<boolean> {
  for (const side of SIDES)
    if ((await canBreak(prover, given, claims, side)).is !== "impossible") return false;
  return true;
}

/** The check that every proof rests on. It knows nothing of how the facts were found. */
export async function areInductive(prover: Prover, facts: Fact[]): Promise<boolean> {
  for (const group of groupsOf(prover.model, facts)) if (!(await follows(prover, facts, group))) return false;
  return true;
}

/** Few of the facts, from which the checks still follow, and each of those facts too. Earlier ones are preferred. */
export async function neededFor(prover: Prover, facts: Fact[], checks: Check[]): Promise<Fact[]> {
  const needed: Fact[] = [];

  /** The least of `others` that must be added to `base`, by halving. */
  async function least(
    isEnough: (given: Fact[]) => Promise<boolean>,
    base: Fact[],
    others: Fact[],
    isNew = true,
  ): Promise<Fact[]> {
    if (others.length === 0 || (isNew && (await isEnough(base)))) return [];
    if (others.length === 1) return others;
    const [first, second] = [others.slice(0, others.length / 2), others.slice(others.length / 2)];
    const late = await least(isEnough, [...base, ...first], second);
    return [...(await least(isEnough, [...base, ...late], first, late.length > 0)), ...late];
  }
  async function provide(isEnough: (given: Fact[]) => Promise<boolean>): Promise<void> {
    needed.push(
      ...(await least(
        isEnough,
        needed,
        facts.filter((fact) => !needed.includes(fact)),
      )),
    );
  }

  for (const check of checks)
    await provide(async (given) => (await canFail(prover, given, check)).is === "impossible");
  for (const fact of needed) await provide((given) => follows(prover, given, [fact]));
  return facts.filter((fact) => needed.includes(fact));
}
