// Finds each mistake in a proof once. It only explains: the verdict is the kernel's.
import { MAX_PROBLEMS, type Problem } from "../../core/diagnostic.js";
import type { RuleSet } from "../../logic/deduction/system.js";
import type { Argument, Formula } from "../../logic/formula.js";
import type { WrittenLine } from "../../notations/proofs/index.js";
import { whatIsLeft } from "./ending.js";
import { premiseProblem, stepProblem } from "./lines.js";
import { reviewOf, type Review } from "./review.js";

export { impossibility } from "./ending.js";
export { reviewOf, type Review };

/** `unjudged` is for a line that cannot be right until one that it cites is mended. */
export type LineVerdict = "right" | "wrong" | "unjudged";

/** Counting the lines in another way spoils every citation from some line on, and is one mistake. */
function miscounting(review: Review, rules: RuleSet, premises: Formula[]): string | undefined {
  const { source, proof } = review;
  const rows = proof.lines.map(({ claim }) => source.lineOf(claim.start));
  const ways: [number[], string][] = [
    [rows.map((_, index) => index + 1), "as if `--` took no line number, but it takes one"],
    [rows, "as if they were the editor's, but the goal, comments and blank lines take none"],
    [
      rows.map((row) => row - (rows[0] as number) + 1),
      "as if comments and blank lines took line numbers, but they take none",
    ],
  ];
  return ways.find(([numbers]) => {
    const { judge } = reviewOf(source, proof, rules, numbers);
    return judge.lines.every((_, at) => judge.accepts(at, premises));
  })?.[1];
}

export function mistakesIn(
  review: Review,
  rules: RuleSet,
  goal: Argument | undefined,
  premises: Formula[],
): { problems: Problem[]; verdicts: LineVerdict[] } {
  const { judge, proof, numbers } = review;
  const accepted = proof.lines.map(({ problem }, at) => !problem && judge.accepts(at, premises));
  const miscount =
    accepted.includes(false) &&
    !proof.lines.some(({ problem }) => problem) &&
    miscounting(review, rules, premises);
  const problems: Problem[] = [];
  /** The lines that may not say what the student meant. */
  const doubtful = new Set<number>();

  const verdicts = judge.lines.map(({ rule, cites }, at): LineVerdict => {
    if (accepted[at]) return "right";
    const written = proof.lines[at] as WrittenLine;
    const isExcused = miscount ? problems.length > 0 : cites.flat().some((index) => doubtful.has(index));
    doubtful.add(at);
    if (isExcused && !written.problem) return "unjudged";
    if (problems.length > MAX_PROBLEMS) return "wrong";
    const problem =
      written.problem ??
      (rule === "PR" || rule === "AS" ? premiseProblem(review, at, premises) : stepProblem(review, at));
    if (!problem) return "unjudged";
    if (problem.fix && !miscount) doubtful.delete(at);
    const hint = `this line is number ${numbers[at]}; ${problem.fix ? problem.hint : "count them again"}, and mend the later citations too`;
    problems.push(
      miscount
        ? {
            ...problem,
            code: "wrong-citation",
            message: `from here on, the lines are cited ${miscount}`,
            hint,
          }
        : problem,
    );
    return "wrong";
  });

  const left = accepted.at(-1) === false ? undefined : whatIsLeft(review, goal);
  return { problems: left ? [...problems, left] : problems, verdicts };
}
