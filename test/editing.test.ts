import fc from "fast-check";
import { inspect } from "propc";
import { expect, test } from "vitest";
import { MatchMemory } from "../src/core/matches.js";
import { Source } from "../src/core/source.js";
import { loadLanguageOf } from "../src/languages.js";
import { edit, edited } from "./support/edits.js";
import { LANGUAGES, programsIn } from "./support/run.js";
import { checkProperty } from "./support/seeded.js";

const NO_MEMORY = { recalling: (match) => match };
const edits = fc.array(edit, { minLength: 1, maxLength: 4 });
const programsOf = (language) =>
  fc.constantFrom(...["run", "errors"].flatMap((kind) => programsIn(`${language}/${kind}`)));

test.each(Object.entries(LANGUAGES))(
  "after each edit of a %s program, the tree and the problems are those of a fresh parse",
  async (name, extension) => {
    const language = await loadLanguageOf(extension);
    const read = (text, memory) => {
      const { problems, tree } = language.analyze(new Source(text, extension), memory);
      return { problems, tree: tree() };
    };
    checkProperty(name === "prop" ? 60 : 15, programsOf(name), edits, ({ source }, changes) => {
      let memory = new MatchMemory();
      read(source, memory);
      // The last step undoes them all.
      const texts = changes.map((_, index) => changes.slice(0, index + 1).reduce(edited, source));
      for (const text of [...texts, source])
        expect(read(text, (memory = new MatchMemory(memory)))).toEqual(read(text, NO_MEMORY));
    });
  },
);

test("only a statement that is new is matched, and it is placed where it stands", () => {
  const matched = [];
  const match = (text) => matched.push(text) && { node: { start: 0, end: text.length } };
  const first = new MatchMemory();
  for (const text of ["a;", "b;", "a;"]) first.recalling(match)(text, "Statement", 0);
  const second = new MatchMemory(first).recalling(match);
  expect(["cc;", "a;"].map((text) => second(text, "Statement", 10).node)).toEqual([
    { start: 10, end: 13 },
    { start: 10, end: 12 },
  ]);
  expect(matched).toEqual(["a;", "b;", "cc;"]);
});

test("`inspect` gives the same whatever `previous` is", () => {
  const text = "x = 1;\nn : int;\nn = n + y;";
  const others = [inspect("n : int;\nn = n + y;"), inspect(text, { filename: "a.slcl" })];
  for (const previous of [...others, others[0], structuredClone(others[0])])
    expect(inspect(text, { previous })).toEqual(inspect(text));
});
