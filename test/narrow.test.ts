import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "propc";
import { randomLoops } from "./support/random-loops.js";
import { evaluate, outcomeOf, textOf } from "./support/random-programs.js";
import { compileAndLoad, fixturesIn, load, outputOf } from "./support/run.js";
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
  9n * 10n ** 15n - 4n,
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
      "break;",
      "\\) & \\(",
      "break fast;",
      "saved\\.",
      "repeatingFrom\\(",
      "=== 0\\) break",
    ].map((shape) => [shape, 0]),
  );
  checkProperty(500, randomLoops, fc.array(picks, { minLength: 40, maxLength: 40 }), (program, trials) => {
    const source = textOf(program);
    const { code, exports } = compileAndLoad(source);
    for (const [shape, count] of shapes) if (new RegExp(shape).test(code)) shapes.set(shape, count + 1);
    const bounds = [...new Set(code.match(/\b\de\d+/g))].map((bound) => BigInt(Number(bound)));
    const edges = [...EDGES, ...bounds, ...bounds];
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
      if (expected) expect(outcomeOf(exports.run, { starts }), `${source}on ${values}`).toEqual(expected);
    }
  });
  for (const [shape, count] of shapes) expect(count, shape).toBeGreaterThan(5);
});

const programOf = (source) => /^function program.*?^}/ms.exec(codeOf(source))[0];
const HELPER = /\b(add|subtract|multiply|divide|remainder)\(/;
const counted = (body, name = "i") => `for (${name} = 0; ${name} < n; ${name} = ${name} + 1) { ${body} }`;
const DECLARED = "n, m : int; i = 0, j = 0, s = 0, t = 1 : int;";

const kernels = fixturesIn("../test/benchmark/kernels").filter(({ name }) => name !== "wide-total.prop");

test.each(kernels)("$name has no helper in its first loop", ({ source }) => {
  expect(programOf(source)).not.toMatch(HELPER);
  expect(programOf(source.replace("size : int;", "size = 3000000 : int;"))).not.toMatch(HELPER);
});

test.each([
  ["no loop", "s = n * m + 1;"],
  ["a short loop", "for (i = 0; i < 10; i = i + 1) { s = s + n * i; }"],
  ["a loop that needs no helper", "for (i = 0; i < 1000000; i = i + 1) { s = s + i; }"],
  [
    "a loop whose only sum starts wide",
    `s = ${10n ** 30n}; for (i = 0; i < 1000000; i = i + 1) { s = s + i; }`,
  ],
])("%s gets no second version", (_, text) => {
  expect(codeOf(DECLARED + text)).not.toContain("exactLoop");
});

test.each([
  ["a bound on the input", counted(counted("branch (i * j % 7 == 0) { s = s + 1; }", "j"))],
  ["a test after it", counted(counted("s = s + i * j;", "j"))],
  ["a wide product around it", counted(`s = 0; ${counted("s = s + j;", "j")} t = t * s;`)],
  ["a wide total around it", counted(`s = 0; ${counted("s = s + i * j;", "j")} t = t + s * s;`)],
])("an inner loop with %s holds no test", (_, text) => {
  const [inner] = /^( *)for \(j.*?^\1}/ms.exec(programOf(DECLARED + text));
  expect(inner).not.toMatch(/break|e\d/);
  expect(inner).not.toMatch(HELPER);
});

test("a wide value that a loop only prints or compares does not keep it from plain numbers", () => {
  const code = programOf(DECLARED + counted('branch (i == m) { exhibit("%d", m); }'));
  expect(code).toContain("if (Number.isSafeInteger(n)) {");
});

const MAX = 2n ** 53n - 1n;

test.each([
  ["a counter", "i = n; while (i < m) { i = i + 1; s = s + 1; }", { n: MAX - 2n, m: MAX + 3n }, 5],
  [
    "a counter with no limit",
    "s = n; while (i * i != m) { i = i + 1; s = s + 1; }",
    { n: MAX - 2n, m: 25 },
    MAX + 3n,
  ],
  [
    "a total tested after its loop",
    `s = m; ${counted(counted("s = s + 1;", "j"))}`,
    { n: 3, m: MAX - 4n },
    MAX + 5n,
  ],
  [
    "a total that comes back",
    counted(counted("s = s + m; s = s + m; s = s - m; s = s - m;", "j") + "s = s + 1;"),
    { n: 3, m: MAX },
    3,
  ],
  ["a product that a sum cancels", counted("s = m * m - (m * m - i);"), { n: 3, m: 2 ** 30 + 1 }, 2],
  [
    "a condition that rounding would end",
    "while (m * m + i < m * m + n) { i = i + 1; s = s + 1; }",
    { n: 3, m: 2 ** 30 },
    3,
  ],
  [
    "an inner condition that rounding would end",
    counted("j = m; while (j * j + 1 > j * j and j < m + 2) { j = j + 1; s = s + 1; }"),
    { n: 3, m: 2 ** 30 },
    6,
  ],
  [
    "a divisor that is zero only where it is not used",
    counted("branch (m > 9 or m < -9) { s = s + i / m; } s = s + 1;"),
    { n: 3, m: 0 },
    3,
  ],
  [
    "a variable that only an update sets, when that never runs",
    `t = m; ${counted("for (j = 0; j < i; t = 1) { j = j + 1; } s = s + t * 2;")}`,
    { n: 1, m: MAX + 2n },
    2n * MAX + 4n,
  ],
  ["a sum whose product is far below zero", counted("s = m * i + 1;"), { n: 4, m: -MAX }, 1n - 3n * MAX],
])("%s stays exact", (_, text, inputs, s) => {
  expect(codeOf(DECLARED + text)).toContain("exactLoop");
  expect(load(DECLARED + text)({ inputs }).s).toBe(s);
});

test("what an inner loop printed on its earlier passes is not printed again", () => {
  const inner = 'for (j = 0; j < 3; j = j + 1) { t = t * m; exhibit("%d", t); }';
  const powers = [1n, 2n, 3n, 4n, 5n, 6n].map((exponent) => `${3000n ** exponent}\n`);
  expect(outputOf(DECLARED + counted(inner), { n: 2, m: 3000 })).toBe(powers.join(""));
});

test("a nest of any depth has two versions, and no more", () => {
  const names = Array.from({ length: 90 }, (_, index) => `i${index}`);
  const source = `n, ${names}, s = 1 : int; ${names.reduce((body, name) => counted(`s = s * 2 + 1; ${body}`, name), "")}`;
  expect(codeOf(source).match(/\bfor \(/g)).toHaveLength(180);
  expect(load(source)({ inputs: { n: 1 } }).s).toBe(2n ** 91n - 1n);
});
