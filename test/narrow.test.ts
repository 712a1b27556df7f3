import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../src/index.js";
import { randomLoops } from "./support/random-loops.js";
import { evaluate, outcomeOf, textOf } from "./support/random-programs.js";
import { load } from "./support/run.js";
import { checkProperty } from "./support/seeded.js";

const codeOf = (source) => compile(source, { runtime: "package" }).code;

/** Where sums, products and cubes leave the safe range, or reach the tested limit. */
const EDGES = [
  0n,
  0n,
  3n,
  208063n,
  94868330n,
  94906266n,
  2n ** 31n,
  2n ** 52n,
  3n * 10n ** 15n,
  2n ** 53n,
  2n ** 53n,
  10n ** 30n,
];

const picks = fc.array(
  fc.record({
    edge: fc.noBias(fc.nat(999)),
    offset: fc.bigInt(-3n, 3n),
    isNegative: fc.boolean(),
    isBesideFirst: fc.boolean(),
  }),
  { minLength: 3, maxLength: 3 },
);

test("loops agree with BigInt at and beside every bound in their code", () => {
  const shapes = new Map(
    [
      "} else {\n *\\S.* = exactLoop",
      "break;", "\\) & \\(",
      "break fast;",
      "saved\\.",
      "repeatingFrom\\(",
      "=== 0\\) break",
    ].map((shape) => [shape, 0]),
  );
  checkProperty(400, randomLoops, fc.array(picks, { minLength: 40, maxLength: 40 }), (program, trials) => {
    const source = textOf(program);
    const code = codeOf(source);
    for (const [shape, count] of shapes) if (new RegExp(shape).test(code)) shapes.set(shape, count + 1);
    const bounds = [...new Set(code.match(/\b\de\d+/g))].map((bound) => BigInt(Number(bound)));
    const edges = [...EDGES, ...bounds, ...bounds];
    const run = load(source);
    for (const trial of trials) {
      const values = trial.map(
        ({ edge, offset, isNegative }, index) =>
          edges[edge % edges.length] * (isNegative && index + (edge % 2) ? -1n : 1n) + offset,
      );
      if (trial[1].isBesideFirst) values[1] = values[0] + trial[1].offset + 2n;
      const starts = program.starts.map((start, index) =>
        start.isInput ? { ...start, value: values[index] } : start,
      );
      const expected = evaluate({ ...program, starts });
      if (expected) expect(outcomeOf(run, { starts }), `${source}on ${values}`).toEqual(expected);
    }
  });
  for (const [shape, count] of shapes) expect(count, shape).toBeGreaterThan(5);
});
