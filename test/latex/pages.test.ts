// Compiles what the commands write, with only the packages that their comments name. It needs pdflatex.
import { describe, expect, test } from "vitest";
import { pigeonhole, range } from "../support/formulas.js";
import { fixturesIn, folderWith } from "../support/run.js";

const names = (length, stem = "p") => range(length).map((index) => stem + index);
const lettersIn = (first, last) =>
  range(last - first + 1)
    .map((_, index) => String.fromCodePoint(first + index))
    .filter((letter) => /[\p{Lu}\p{Ll}\p{Lo}]/u.test(letter))
    .join("");

const NAMES = "mąż þoka ϕ ϕ1 is_on x12 ação Ελλάδα дождь їжак ґанок 変数 שלום tiếng người ışık țară ﬁn".split(
  " ",
);
const LONG = "WM".repeat(150);
const SYLLOGISM = "(P -> Q) and (Q -> R) -> (P -> R)";

const TABLES = {
  "names from many languages": ["--values", "letters", `a or ${NAMES.slice(0, 4).join(" or ")}`],
  "every Latin, Greek and Cyrillic letter": [
    [lettersIn(0xc0, 0x24f), lettersIn(0x370, 0x4ff), lettersIn(0x1e00, 0x1fff)].join(" or "),
  ],
  "the steps of a syllogism": ["--steps", SYLLOGISM],
  "the steps of a dilemma": ["--steps", "(rain -> wet) and (sun -> dry) and (rain or sun) -> wet or dry"],
  "six variables": ["--values", "letters", names(6).join(" or ")],
  "six variables, with steps": ["--steps", "(a -> b) and (c xor d) or not (e <-> f)"],
  "ten variables": [names(10).join(" and ")],
  "long names": [`${LONG} or ${"変".repeat(60)} or ${"ж".repeat(90)}`],
  "many columns": ["--steps", `${"not ".repeat(60)}(p or q)`],
  "a formula longer than a page": [
    range(900)
      .map(() => "(p -> q)")
      .join(" and "),
  ],
  "no variables": ["verum"],
};

const TABLEAUX = {
  "a syllogism": SYLLOGISM,
  "names from many languages": `${NAMES.join(", ")} |- verum and falsum`,
  "a wide tree": "(a <-> b) <-> (c <-> d) |- (a <-> c) <-> (b <-> d)",
  "a wide fork": `${names(40).join(" or ")} |- q`,
  "a deep tree": `p0, ${range(40).map((_, index) => `p${index} -> p${index + 1}`)} |- p40`,
  "a long trunk": `${names(100)} |- q`,
  "long names": `${LONG} or ${"変".repeat(60)} |- ${LONG}`,
  "an unfinished tree": `${names(12).map((name) => `${name} or not_${name}`)} |- q`,
  pigeons: `${pigeonhole(2)} |- falsum`,
};

const SIX = ["--variables", `${NAMES.slice(0, 5)},${LONG}`];

const OTHERS = {
  "a map of six variables, with steps": [
    "normalize",
    "--map",
    "--steps",
    ...SIX,
    "mąż xor þoka or ϕ and not is_on",
  ],
  "a map with many groups": ["normalize", "--map", names(6).join(" xor ")],
  "a map with don't-care rows": [
    "normalize",
    "--map",
    "--to",
    "minimal-cnf",
    "f(a,b,c,d) = Σm(1,3,7) + d(0,10)",
  ],
  "a long chain": [
    "prove",
    range(60)
      .map((index) => `${"¬".repeat(index)}(${LONG} ∨ þoka)`)
      .join(" ≡ "),
  ],
  "a proof with every kind of bar": ["derive", "mąż or þoka, mąż <-> b |- not b -> þoka"],
  "a proof of many pages": ["derive", `${names(5).join(" <-> ")} |- ${names(5).reverse().join(" <-> ")}`],
  "a deep proof": ["derive", `|- ${range(30).reduce((rest, index) => `p${index % 9} -> (${rest})`, "p0")}`],
  "a proof with long names": ["derive", `${LONG} and ж |- ж and ${LONG}`],
  "cases of many variables": ["solve", [...NAMES, ...names(300)].join(" or ")],
  "a conflict": ["solve", "--steps", `${NAMES.join(" or ")}, ${NAMES.map((name) => `not ${name}`)}`],
};

function faultsOf(latex, options) {
  const packages = latex.match(/(?<=^%.*)\\usepackage(\[.*?\])?\{.*?\}/gm) ?? [];
  const folder = folderWith({
    "page.tex": `\\documentclass[${options}]{article}${packages.join("")}\n\\begin{document}\n${latex}\\end{document}\n`,
  });
  const { status } = folder.spawn("pdflatex", ["-interaction=batchmode", "-halt-on-error", "page.tex"]);
  return { status, faults: folder.read("page.log").match(/^(!|Overfull|Missing character).*/gm) ?? [] };
}

function expectToFit(latex) {
  expect(latex).toContain("\\");
  for (const options of ["10pt", "12pt,a4paper"])
    expect(faultsOf(latex, options)).toEqual({ status: 0, faults: [] });
}

describe("pdflatex fits on the page", () => {
  const lines = fixturesIn("logic", ".sh").flatMap(
    ({ source }) => source.match(/^.*--format latex.*/gm) ?? [],
  );

  test.for(lines)("%s", (line, { skip }) => {
    const { stdout, stderr } = folderWith().shell(line);
    skip(stdout === "" && /^error/m.test(stderr), "the fixture is about an error");
    expectToFit(stdout);
  });

  test.each(Object.entries(TABLES))("a table with %s", (_, words) => {
    expectToFit(folderWith().propc("table", "--format", "latex", ...words).stdout);
  });

  test.each(Object.entries(OTHERS))("%s", (_, words) => {
    expectToFit(folderWith().propc(...words, "--format", "latex").stdout);
  });

  test.each(Object.entries(TABLEAUX))("the tableau for %s", (_, argument) => {
    expectToFit(folderWith().propc("prove", "--steps", "--format", "latex", argument).stdout);
  });
});
