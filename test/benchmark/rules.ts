// kb and Epilog.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  duration,
  heading,
  isInstalled,
  node,
  peakMegabytes,
  propc,
  race,
  row,
  run,
  scratch,
  times,
} from "./measure.js";

const kernelFile = (name) => join(import.meta.dirname, "kernels", name);
const lines = (length, lineFor, separator = "\n") =>
  Array.from({ length }, (_, index) => lineFor(index)).join(separator);
const fed = (command, input) => [
  "sh",
  "-c",
  'input=$1; shift; exec "$@" < "$input"',
  "sh",
  scratch(`input-${input.length}`, input),
  ...command,
];

function compiled(name, source) {
  run(propc(scratch(name, source), "-o", scratch(`${name}.mjs`)));
  return node(scratch(`${name}.mjs`));
}

/** `p${i}` says that an odd number of the first symbols hold, and `decided` that the last is known either way. */
const parityRules = (size) => `"x0" <=> "p0";
${lines(size - 1, (i) => `("p${i}" && !"x${i + 1}") || (!"p${i}" && "x${i + 1}") <=> "p${i + 1}";`)}
"p${size - 1}" || !"p${size - 1}" => "decided";`;

const overParity = (command, size, goal) => `${command} [${lines(size, (i) => `"x${i}"`, " ")}] "${goal}"\n`;

export function kb() {
  heading("`forall` over an 18-symbol parity chain", "kb", "hand-written", "ratio");
  const parity = compiled("parity.kb", parityRules(18));
  for (const [what, goal] of [
    ["every case holds", "decided"],
    ["half are counterexamples", "p17"],
  ]) {
    const input = overParity("forall", 18, goal);
    const [ours, peer] = race([fed(parity, input), fed(node(kernelFile("parity.js"), 18, goal), input)], {
      rounds: 9,
    });
    row(what, duration(ours), duration(peer), times(ours / peer));
  }

  heading("a chain of rules, last link first", "1,000 rules", "10,000 rules", "ratio");
  const chains = [1000, 10_000].map((size) => [
    `${size}.kb`,
    lines(size, (i) => `"s${size - i - 1}" => "s${size - i}";`),
  ]);
  for (const [what, commandFor] of [
    ["`propc run`, with compiling", (name, source) => propc("run", scratch(name, source))],
    ["the compiled module", compiled],
  ]) {
    const [short, long] = race(
      chains.map((chain) => fed(commandFor(...chain), 'eval "s0"\n')),
      { haveOneOutput: false },
    );
    row(what, duration(short), duration(long), times(long / short));
  }

  heading("peak memory of `table`", "18 symbols", "22 symbols");
  const peakFor = (size) =>
    peakMegabytes(compiled("table.kb", parityRules(size)), (command) =>
      fed(command, overParity("table", size, "decided")),
    );
  row("to a file", `${peakFor(18)} MB`, `${peakFor(22)} MB`);
}

/** 10,000 pairs each: one edge from every node, and ten children to a parent. */
const RELATIONS = {
  paths: ["edge", (i) => [`n${i}`, `n${i - (i % 100) + 100 + ((i * 37) % 100)}`]],
  siblings: ["parent", (i) => [`p${i % 1000}`, `c${i}`]],
};

function factsFor(program, ending) {
  const [name, pairFor] = RELATIONS[program] ?? [];
  return name ? lines(10_000, (i) => `${name}('${pairFor(i).join("', '")}')${ending}`) : "";
}

export function epilog() {
  heading("program", "Epilog", "SWI-Prolog", "faster by");
  for (const name of ["fib", "reverse", "siblings", "paths"]) {
    const ours = compiled(
      `${name}.epl`,
      `${factsFor(name, " := true.")}\n${readFileSync(kernelFile(`${name}.epl`))}`,
    );
    if (!isInstalled("swipl")) {
      row(name, duration(race([ours])[0]), "not installed", "");
      continue;
    }
    const source = scratch(`${name}.pl`, `${factsFor(name, ".")}\n${readFileSync(kernelFile(`${name}.pl`))}`);
    run(["swipl", "-q", "-O", "-o", scratch(name), "-g", "main", "-t", "halt", "-c", source]);
    const [mine, peer] = race([ours, [scratch(name)]]);
    row(name, duration(mine), duration(peer), times(peer / mine));
  }
}
