// Puts what has been found in words.
import { count, toPlace } from "../core/diagnostic.js";
import { clip, type Source } from "../core/source.js";
import type { Failure } from "./compiled.js";
import type { Verification, VerifiedCheck } from "./data/index.js";
import { allSteps, type Check, type Fact, type Model } from "./model/index.js";
import type { Inputs } from "./model/interpreter.js";
import {
  conjunctsOf,
  distinct,
  namesIn,
  operatorOf,
  partsOf,
  show,
  showValue,
  type Value,
} from "./model/terms.js";

/** By induction from the facts, by so many runs, or by unrolling the loops so deep. */
export interface Proof {
  facts: Fact[];
  runs?: number;
  depth?: number;
  isUnreached?: boolean;
}

/** The solver gave no answer; or the facts allow these values at the check, perhaps on inputs that take too long to try. */
export type Doubt = { is: "hard" } | { is: "possible"; values: Map<string, Value>; inputs?: Inputs };

export interface Findings {
  proofs: Map<Check, Proof>;
  failures: Map<Check, Failure>;
  doubts: Map<Check, Doubt>;
}

export function report(model: Model, source: Source, findings: Findings): Verification {
  const checks = model.checks.map((check): VerifiedCheck => {
    const place = toPlace(
      { start: check.offset, end: check.kind === "division" ? check.offset + 1 : check.end },
      source,
    );
    return { kind: check.kind, ...place, ...verdictOn(check, model, source, findings) };
  });
  const facts = [...findings.proofs.values()].flatMap(({ facts }) => facts);
  const invariants = model.loops.flatMap((loop) => {
    const written = allSteps(loop.head).flatMap((step) =>
      step.type === "require" && step.check?.kind === "invariant" ? conjunctsOf(step.condition) : [],
    );
    const isWritten = new Set(written.map((term) => show(term)));
    return distinct(facts.flatMap((fact) => (fact.loop === loop ? [fact.term] : [])))
      .filter((term) => !isWritten.has(show(term)))
      .map((term) => ({
        ...source.position(loop.start),
        condition: show(term),
        isProp:
          !namesIn(term).some((name) => model.hidden.has(name)) &&
          !partsOf(term).some((part) => operatorOf(part) === "power"),
      }));
  });
  const has = (wanted: string): boolean => checks.some(({ verdict }) => verdict === wanted);
  const verdict = has("refuted") ? "refuted" : has("unknown") ? "unknown" : "proved";
  return { verdict, checks, invariants, text: textOf(checks, invariants, model, source) };
}

const textsOf = (inputs: Inputs, model: Model): Record<string, string> =>
  Object.fromEntries([...inputs].map(([name, value]) => [model.inputs.get(name), showValue(value)]));

function runLine(inputs: Record<string, string>, { filename }: Source): string {
  const path = filename === "<stdin>" ? "-" : filename.replace(/^-/, "./-");
  const word = /^[\p{L}\p{N}_./:@+,-]+$/u.test(path)
    ? path
    : /^[^"$`!]*[^"$`!\\]$/.test(path) && !path.includes("\\\\")
      ? `"${path}"`
      : `'${path.replaceAll("'", "'\\''")}'`;
  return ["propc run", word, ...Object.entries(inputs).map((pair) => pair.join("="))].join(" ");
}

function verdictOn(
  check: Check,
  model: Model,
  source: Source,
  findings: Findings,
): Pick<VerifiedCheck, "verdict" | "inputs" | "message" | "hint"> {
  const [failure, proof, doubt] = [
    findings.failures.get(check),
    findings.proofs.get(check),
    findings.doubts.get(check),
  ];
  if (failure) {
    const inputs = textsOf(failure.inputs, model);
    return { verdict: "refuted", inputs, message: failure.message, hint: runLine(inputs, source) };
  }
  if (proof?.isUnreached) return { verdict: "proved", message: "no run gets this far, so it cannot fail" };
  if (proof?.runs)
    return {
      verdict: "proved",
      message: `by running ${proof.runs === 1 ? "the one case" : `all ${count(proof.runs, "case")}`} that could fail`,
    };
  if (proof?.depth)
    return { verdict: "proved", message: "by following every pass, since the loops are short" };
  if (proof) return { verdict: "proved" };

  const longer = "allow more time with --timeout";
  if (!doubt) return { verdict: "unknown", message: "the time ran out", hint: longer };
  if (doubt.is === "hard") {
    const hint = `assert smaller steps before it, limit the inputs with \`assume\`, or ${longer}`;
    return { verdict: "unknown", message: "the solver could not decide this arithmetic in time", hint };
  }
  const values = [...doubt.values]
    .map(([name, value]) => `${name} = ${clip(showValue(value), 40)}`)
    .join(", ");
  const message = `no run was seen to fail it, but no invariant was found that rules out ${values || "getting here"}`;
  const loop = check.loop ? `the loop on line ${source.position(check.loop.start).line}` : "a loop";
  const help = `write ${check.kind === "invariant" ? "a further" : "an"} \`invariant\` in ${loop}, or ${longer}`;
  const suspect =
    doubt.inputs &&
    `; this run may fail it, but was too long to finish: ${runLine(textsOf(doubt.inputs, model), source)}`;
  return { verdict: "unknown", message, hint: help + (suspect ?? "") };
}

function textOf(
  checks: VerifiedCheck[],
  invariants: Verification["invariants"],
  model: Model,
  source: Source,
): string {
  if (checks.length === 0)
    return "There is nothing to prove: the program has no `assert`, no `invariant` and no divisor that could be zero.\n";
  const lines = checks.flatMap(({ kind, line, verdict, message, hint }, index) => {
    const code = clip(
      source
        .slice(model.checks[index] as Check)
        .replace(/\/\/.*/g, "")
        .replace(/[\s\u200b]+/g, " ")
        .replace(/ ?;$/, ""),
      100,
    );
    const what = kind === "division" ? `the divisor in ${code} is not zero` : code;
    const details = [message, hint && (verdict === "unknown" ? `hint: ${hint}` : hint)];
    return [
      `${verdict.padEnd(7)}  line ${line}: ${what}`,
      ...details.flatMap((detail) => (detail ? `${" ".repeat(9)}${detail}` : [])),
    ];
  });
  invariants.forEach(({ line, column, condition, isProp }, index) => {
    const earlier = invariants[index - 1];
    if (earlier?.line !== line || earlier.column !== column)
      lines.push("", `Found for the loop on line ${line}:`);
    lines.push(isProp ? `  invariant(${condition});` : `  // ${condition}`);
  });
  const totals = ["proved", "refuted", "unknown"].flatMap((wanted) => {
    const { length } = checks.filter(({ verdict }) => verdict === wanted);
    return length > 0 ? `${length} ${wanted}` : [];
  });
  return `${[...lines, "", `${totals.join(", ")}.`].join("\n")}\n`;
}
