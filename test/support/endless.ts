const LINES = 5000;
const symbols = Array.from({ length: 26 }, (_, index) => `"s${index}"`).join(" ");

/** A program in each language that prints a flood, and then computes for longer than any test waits. */
export const ENDLESS = [
  {
    language: "Prop",
    name: "a.prop",
    source: `i : int; for (i = 0; i < ${LINES}; i = i + 1) { exhibit("0"); } while (verum) { }`,
  },
  {
    language: "SLCL",
    name: "a.slcl",
    source: `i = 0; while i < ${LINES} { say "0\\n"; i += 1; } while 1 { }`,
  },
  {
    language: "Epilog",
    name: "a.epl",
    source: `f({0}) := {0}. f(N) := f({N - 1}) + f({N - 1}).\n${"f({0}). ".repeat(LINES)}f({99}).`,
  },
  {
    language: "kb",
    name: "a.kb",
    source: `_ => "0"; ${'"s0" && "s1" => "b";'.repeat(5000)}`,
    input: `eval ${"[]".repeat(LINES)}\nforall [${symbols}] "0"\n`,
  },
];

/** What each of them prints. */
export const FLOOD = "0\n".repeat(LINES);
