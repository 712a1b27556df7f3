// Finding a proof must cost little more than finding a verdict.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { heading, median, propc, race, ROOT, row, times } from "./measure.js";

export function derive() {
  heading("`propc derive` over `propc prove`", "arguments", "median", "worst");
  const classics = readFileSync(join(ROOT, "fixtures/proofs/classics.txt"), "utf8").trim().split("\n");
  for (const rules of ["all", "basic"]) {
    const ratios = classics.map((argument) => {
      const commands = [propc("derive", "--rules", rules, argument), propc("prove", argument)];
      const [deriving, proving] = race(commands, { rounds: 3, haveOneOutput: false });
      return deriving / proving;
    });
    row(`${rules} rules`, classics.length, times(median(ratios)), times(Math.max(...ratios)));
  }
}
