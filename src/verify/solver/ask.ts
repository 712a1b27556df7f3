import type { Value } from "../model/terms.js";
import { smt, type Atom, type Formulas } from "./formulas.js";

/** Gives Z3's reply to a script, from a clean start. `effort` is about how many milliseconds it may take. */
export type Solver = (script: string, effort: number) => Promise<string>;

export type Answer =
  | { is: "impossible" | "unknown" }
  /** With products left vague, what is `possible` may not be so. */
  | { is: "possible"; values: Value[]; isExact: boolean };

export type Reply = string | Reply[];

export function parseReply(text: string): Reply[] {
  const open: Reply[][] = [[]];
  for (const [token] of text.matchAll(/"[^"]*"|[()]|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else {
      const reply = token === ")" ? open.pop() : token;
      open.at(-1)?.push(reply ?? []);
    }
  }
  return open[0] ?? [];
}

export const valueIn = (reply: Reply): Value =>
  typeof reply !== "string" ? -valueIn(reply[1] as Reply) : /^\d/.test(reply) ? BigInt(reply) : reply === "true";

const LINEAR = "(then simplify propagate-values solve-eqs smt)";
const EXPAND = "(using-params simplify :som true :som_blowup 1000)";

/** None of these does well on all non-linear problems. */
const NON_LINEAR = [
  `(then simplify propagate-values solve-eqs ${EXPAND} smt)`,
  `(then simplify (using-params smt :random_seed 1))`,
];

export interface Question {
  formulas: Formulas;
  condition: Atom;
  /** The atoms whose values to give. */
  wanted?: Atom[];
  effort: number;
  /** Settle for what linear arithmetic can tell. */
  isLinear?: boolean;
}

/** Whether the condition can be true. */
export async function ask(solver: Solver, question: Question): Promise<Answer> {
  if (question.condition === false) return { is: "impossible" };
  const rough = await attempt(solver, { ...question, isLinear: true }, LINEAR);
  const isExact = question.formulas.support([question.condition], true).isExact;
  if (question.isLinear || isExact || rough.is === "impossible") return rough;
  for (const tactic of NON_LINEAR) {
    const answer = await attempt(solver, question, tactic);
    if (answer.is !== "unknown") return answer;
  }
  return { is: "unknown" };
}

async function attempt(solver: Solver, question: Question, tactic: string): Promise<Answer> {
  const { formulas, condition, wanted = [], effort, isLinear = false } = question;
  const { nodes, axioms, isExact } = formulas.support([condition, ...wanted], isLinear);
  const script = [
    "(declare-fun isPower (Int Int Int) Bool)",
    ...nodes.map(({ name, sort, definition }) => (definition ? `(define-fun ${name} () ${sort} ${definition})` : `(declare-const ${name} ${sort})`)),
    ...[...axioms, smt(condition)].map((claim) => `(assert ${claim})`),
    `(check-sat-using ${tactic})`,
    `(get-value (true ${wanted.map(smt).join(" ")}))`,
  ];
  // An error in the script would come before the verdict.
  const [verdict, pairs] = parseReply(await solver(script.join("\n"), effort));
  if (verdict === "unsat") return { is: "impossible" };
  if (verdict !== "sat" || !Array.isArray(pairs) || pairs[0] === "error") return { is: "unknown" };
  return { is: "possible", values: pairs.slice(1).map((pair) => valueIn(pair[1] as Reply)), isExact };
}
