// Reading must take time in proportion to the text.
import { range } from "../support/formulas.js";
import { duration, heading, propc, race, row, scratch, times } from "./measure.js";

/** A chain of implications, as a valid argument or, in DIMACS, as clauses that are no tautology. */
const TEXTS = {
  prop: (size) => `${range(size).map((i) => `x${i} -> x${i + 1}`)} |- x0 -> x${size}`,
  textbook: (size) =>
    `${range(size)
      .map((i) => `${i + 1}. x${i} ⊃ x${i + 1}\n`)
      .join("")}∴ x0 ⊃ x${size}`,
  algebra: (size) =>
    `${range(size)
      .map((i) => `x${i}' + x${i + 1}\n`)
      .join("")}∴ x0' + x${size}`,
  dimacs: (size) =>
    `p cnf ${size + 1} ${size}\n${range(size)
      .map((i) => `-${i + 1} ${i + 2} 0\n`)
      .join("")}`,
};

export function notations() {
  heading("`propc prove`, guessing the notation", "1,000 premises", "10,000", "ratio");
  for (const [name, textOf] of Object.entries(TEXTS)) {
    const commands = [1000, 10_000].map((size) => [
      ...["sh", "-c", 'exec "$@" < "$0"', scratch(`${size}.txt`, textOf(size))],
      ...propc("prove", "-"),
    ]);
    const [short, long] = race(commands, {
      rounds: 3,
      haveOneOutput: false,
      statuses: [name === "dimacs" ? 1 : 0],
    });
    row(name, duration(short), duration(long), times(long / short));
  }
}
