import fc from "fast-check";

/** Checks a property on the same cases every time. `SEED=7 RUNS=50` tries other cases, and 50 times as many. */
export const checkProperty = (numRuns, ...property) =>
  fc.assert(fc.property(...property), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: numRuns * Number(process.env.RUNS ?? 1),
  });
