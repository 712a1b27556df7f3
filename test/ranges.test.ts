import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "propc";
import { ARITHMETIC, between } from "../src/prop/3-ranges/range.js";
import { integer } from "./support/random-programs.js";
import { load, outputOf } from "./support/run.js";
import { checkProperty } from "./support/seeded.js";

const MAX = 2n ** 53n - 1n;
const helpersIn = (source) =>
  compile(source, { runtime: "package" }).code.match(/\b(add|subtract|multiply|divide|remainder)(?=\()/g) ??
  [];

test("a range holds every result of the values in its operands' ranges", () => {
  const sample = fc.array(integer, { minLength: 3, maxLength: 3 }).map((values) => {
    const [min, value, max] = values.sort((a, b) => (a < b ? -1 : 1));
    return { value, range: between(Number(min), Number(max)) };
  });
  checkProperty(3000, sample, sample, (a, b) => {
    const [x, y] = [a.value, b.value];
    const results = { "+": x + y, "-": x - y, "*": x * y, ...(y !== 0n && { "/": x / y, "%": x % y }) };
    for (const [operator, result] of Object.entries(results)) {
      const { min, max } = ARITHMETIC[operator](a.range, b.range);
      expect(min <= result && result <= max, `${x} ${operator} ${y}`).toBe(true);
    }
  });
});

test.each([
  ["a counter", "i = 0 : int; while (i < 100) { i = i + 1; }"],
  ["a countdown", 'i : int; for (i = 100; i > 0; i = i - 2) { exhibit("%d", 1000 / i); }'],
  [
    "a nested sum",
    "i, j, s = 0 : int; for (i = 0; i < 9999; i = i + 1) { for (j = i; j > 0; j = j - 1) { s = s + i * j / 7; } }",
  ],
  ["a square root", "d = 2 : int; while (d * d <= 1000000007) { d = d + 1; }"],
  [
    "Euclid's algorithm",
    "a = 1071, b = 462 : int; while (b != 0) { r = a - a / b * b : int; a = b; b = r; }",
  ],
  ["a small factorial", "n, f = 1 : int; for (n = 1; n <= 15; n = n + 1) { f = f * n; }"],
  ["an input that has been tested", "n : int; branch (n > 0 and n < 1000) { n = n * n + 5 / n; }"],
  ["a guarded division", 'd : int; exhibit("%l", d >= 1 and d <= 9 -> 90 / d > 9);'],
])("%s needs no helper", (_, source) => {
  expect(helpersIn(source)).toEqual([]);
});

test.each(["a - a / b * b", "a - (a / b) * b", "a - b * (a / b)", "a / b * b == a", "a != b * (a / b)"])(
  "%s is one remainder",
  (text) => {
    expect(helpersIn(`a, b : int; p = ${text} or falsum : log;`)).toEqual(["remainder"]);
  },
);

test.each([
  ["a counter that crosses 2^53", `x : int; for (x = ${MAX - 2n}; x < ${MAX + 4n}; x = x + 1) {}`, MAX + 4n],
  [
    "a counter whose last step crosses it",
    `x : int; for (x = ${MAX - 3n}; x <= ${MAX}; x = x + 5) {}`,
    MAX + 2n,
  ],
  [
    "a counter that the body changes",
    `x : int; for (x = 0; x < 9; x = x + 2) { branch (x == 4) { x = ${MAX}; } }`,
    MAX + 2n,
  ],
  [
    "a sum in a loop whose body turns the counter back",
    `i = 0, turns = 0, x = 0 : int; for (i = 0; i < 2; i = i + 1) { x = x + ${2n ** 51n + 1n}; turns = turns + 1; branch (turns < 4) { i = i - 1; } }`,
    5n * (2n ** 51n + 1n),
  ],
  [
    "a sum in a loop whose limit moves",
    `i = 0, n = 1, x = 0 : int; for (i = 0; i < n; i = i + 1) { x = x + ${2n ** 52n + 1n}; branch (n < 3) { n = n + 1; } }`,
    3n * (2n ** 52n + 1n),
  ],
  [
    "a sum over nested loops",
    `i, j, x = 0 : int; for (i = 0; i < 3; i = i + 1) { for (j = 0; j < 3; j = j + 1) { x = x + ${2n ** 50n + 1n}; } }`,
    9n * (2n ** 50n + 1n),
  ],
  ["a product over a short loop", "i, x = 1 : int; for (i = 0; i < 34; i = i + 1) { x = x * 3; }", 3n ** 34n],
  [
    "a variable that survives from an earlier pass",
    `i, x = 0 : int; for (i = 0; i < 3; i = i + 1) { branch (i == 0) { y = ${MAX - 3n} : int; } else { y = y + 1; x = y + 3; } }`,
    MAX + 2n,
  ],
])("%s stays exact", (_, source, x) => {
  expect(load(source)().x).toBe(x);
});

test("a spelt-out remainder fails at its division", () => {
  expect(() => outputOf("a, b : int;\na = a - b * (a / b);")).toThrow(
    expect.objectContaining({ line: 2, column: 16 }),
  );
});

test("loops nested past the budget for passes stay exact", () => {
  const names = Array.from({ length: 40 }, (_, index) => `i${index}`);
  const loops = names.map(
    (name) => `for (${name} = 0; ${name} < 1; ${name} = ${name} + 1) { x = x * 3 + ${name};`,
  );
  expect(load(`${names}, x = 1 : int; ${loops.join("")}${"}".repeat(40)}`)().x).toBe(3n ** 40n);
});
