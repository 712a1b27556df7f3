import { expect, test } from "vitest";
import { compile } from "propc";

const START = "count : int; p, q : log;\n";
const fixOf = (line) => compile(START + line).diagnostics[0].fix;

test.each([
  ["count = 1 // one", "count = 1; // one"],
  ["cuont = 1;", "count = 1;"],
  ["p = True;", "p = verum;"],
  ["if (p) { }", "branch (p) { }"],
  ["branch (p) { } elif (q) { }", "branch (p) { } else branch (q) { }"],
  ['print("hi");', 'exhibit("hi");'],
  ["whlie (p) { }", "while (p) { }"],
  ["p = p&q;", "p = p&&q;"],
  ["p = p OR q;", "p = p or q;"],
  ["count++;", "count = count + 1;"],
  ["--count;", "count = count - 1;"],
  ["bool r = false;", "r = falsum : log;"],
  ["a : int, b : log;", "a : int; b : log;"],
  ["a : integer;", "a : int;"],
  ["a bool;", "a : log;"],
  ["exhibit(“hi”);", 'exhibit("hi");'],
  ['exhibit("hi”);', 'exhibit("hi");'],
  ["# note", "// note"],
  ['exhibit("%d", p);', 'exhibit("%l", p);'],
  ["branch (p == q) { }", "branch (p <-> q) { }"],
  ["table(P or true);", "table(P or verum);"],
])("%s becomes %s", (line, mended) => {
  const { column, endColumn, text } = fixOf(line);
  expect(line.slice(0, column - 1) + text + line.slice(endColumn - 1)).toBe(mended);
  expect(compile(START + mended).diagnostics).toEqual([]);
});

test.each([
  "p = p => q;",
  "p = p == q and p;",
  "count = count ^ 2;",
  "count += 2;",
  "let r = p;",
  "branch (count = 1) { }",
])("%s has no one answer", (line) => expect(fixOf(line)).toBeUndefined());
