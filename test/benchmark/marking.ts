// Marking must take time in proportion to the class.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { range } from "../support/formulas.js";
import { duration, heading, propc, race, ROOT, row, scratch, times } from "./measure.js";

const SHEET = join(ROOT, "fixtures/exercises/sheet.yaml");
const ANSWERS = readFileSync(join(ROOT, "fixtures/exercises/answers.yaml"), "utf8");

/** Spaces that spell the student's number, so that no answer is the same as one that has been marked. */
function answersOf(student, isEndless) {
  const gap = [...student.toString(2).padStart(9, "0")].map((bit) => " \t"[bit]).join("");
  const program = isEndless ? "while (verum) { }" : 'exhibit("%d crossings", (cars + 11) / 12);';
  return ANSWERS.replace(/exhibit.*/, program)
    .replace(/^(\d: (?!\|)\S+ | {2}\S+ )/gm, `$1${gap}`)
    .replace("invalid", `it is ${gap}invalid`);
}

const CLASSES = {
  "Eight exercises, no two answers alike": () => false,
  "The same, and one program in 30 never ends": (student) => student % 30 === 0,
};

export function marking() {
  heading("`propc mark`", "30 students", "300", "ratio");
  for (const [name, isEndless] of Object.entries(CLASSES)) {
    const files = range(300).map((student) =>
      scratch(`${student}.yaml`, answersOf(student, isEndless(student))),
    );
    const commands = [30, 300].map((size) =>
      propc("mark", SHEET, ...files.slice(0, size), "--format", "csv"),
    );
    const [few, many] = race(commands, { rounds: 3, haveOneOutput: false });
    row(name, duration(few), duration(many), times(many / few));
  }
}
