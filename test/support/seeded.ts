import fc from "fast-check";

/** The same cases every time. `SEED=7 RUNS=50` tries other cases, and 50 times as many. */
const settings = (runs) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: runs * Number(process.env.RUNS ?? 1),
});

export const checkProperty = (runs, ...property) => fc.assert(fc.property(...property), settings(runs));
export const checkAsyncProperty = (runs, ...property) =>
  fc.assert(fc.asyncProperty(...property), settings(runs));
