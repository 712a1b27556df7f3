// A loop in two versions: the narrow one in its place, and the exact one as a function after the program's.
import type * as js from "estree";
import * as b from "../../core/builders.js";
import { SAFE } from "../3-ranges/range.js";
import type * as ast from "../tree/ast.js";
import { TESTED_LIMIT } from "../tree/ast.js";
import { lowered } from "./expressions.js";
import type { Scope } from "./scope.js";

const LABEL = b.identifier("fast");

const numbered = (name: string, { ordinal }: ast.SplitLoop, scope: Scope): string =>
  scope.free(ordinal > 1 ? `${name}${ordinal}` : name);

/** The statements that stand for the loop. Its narrow version and its risks are lowered already. */
export function lowerSplitLoop(
  node: ast.SplitLoop,
  exactInit: js.Expression | undefined,
  scope: Scope,
): js.Statement[] {
  const { checkpoint } = node;
  const narrow = lowered<js.ForStatement | js.WhileStatement>(node.narrow);
  const name = numbered("exactLoop", node, scope);
  const guards = [...node.bounds.flatMap((bound) => lowerBound(bound, scope)), ...avoided(node.once)];
  const guarded = (loop: js.Statement, otherwise?: js.Statement): js.Statement =>
    guards.length > 0
      ? b.at(node.start, b.ifThen(b.allOf(guards), b.block([loop]), otherwise && b.block([otherwise])))
      : loop;
  const exhibit = b.identifier("exhibit");
  const variables = node.shared.map((variable) => scope.variable(variable));
  const note =
    node.ordinal === 1
      ? [b.comment(` Plain numbers are fast. Where they could go wrong, ${name} takes over.`)]
      : [];
  if (!checkpoint) return [...note, guarded(narrow, callExact(node, name, exhibit, variables, scope))];

  // Unlike `&&`, this leaves the loop one way out.
  if (node.always.length > 0)
    narrow.test = b.binary(narrow.test as js.Expression, "&", b.allOf(avoided(node.always)));
  const saved = b.identifier(numbered("saved", node, scope));
  const lines = scope.free("lines");
  const fields = new Map<string, js.Expression>(
    checkpoint.variables.map((variable) => [scope.variable(variable).name, scope.variable(variable)]),
  );
  if (checkpoint.countsLines) fields.set(lines, b.member(exhibit, "lines"));
  const save = (field: string): js.Expression =>
    b.assign(b.member(saved, field), fields.get(field) as js.Expression);
  const thenSave = (step: js.Expression): js.Expression =>
    fields.has(targetOf(step)) ? b.sequence([step, save(targetOf(step))]) : step;

  const updated = narrow.type === "ForStatement" ? targetOf(narrow.update as js.Expression) : undefined;
  const saves = [...fields.keys()]
    .filter((field) => field !== updated)
    .map((field) => b.statement(save(field)));
  (narrow.body as js.BlockStatement).body.push(...saves);
  if (narrow.type === "ForStatement") {
    narrow.init = thenSave(narrow.init as js.Expression);
    narrow.update = thenSave(narrow.update as js.Expression);
  }
  const start = checkpoint.needsInit && exactInit ? b.statement(thenSave(exactInit)) : undefined;
  const resumed = variables.map((variable) =>
    fields.has(variable.name) ? b.member(saved, variable.name) : variable,
  );
  const output = checkpoint.countsLines
    ? scope.callHelper("repeatingFrom", exhibit, b.member(saved, lines))
    : exhibit;
  return [
    ...note,
    ...(fields.size > 0 ? [b.declare("const", saved, b.object([...fields]))] : []),
    guarded(checkpoint.isNested ? { type: "LabeledStatement", label: LABEL, body: narrow } : narrow, start),
    callExact(node, name, output, resumed, scope),
  ];
}

const targetOf = (step: js.Expression): string =>
  ((step as js.AssignmentExpression).left as js.Identifier).name;

function callExact(
  node: ast.SplitLoop,
  name: string,
  output: js.Expression,
  values: js.Expression[],
  scope: Scope,
): js.Statement {
  const call = b.call(b.identifier(name), ...(node.prints ? [output] : []), ...values);
  const results = resultsOf(node, scope);
  // An array pattern hides a `try`, which would keep the narrow version's values alive past its loop.
  const pattern = results?.type === "ObjectExpression" ? { ...results, type: "ObjectPattern" } : results;
  return b.at(node.start, b.statement(pattern ? b.assign(pattern as js.Pattern, call) : call));
}

function resultsOf({ changed }: ast.SplitLoop, scope: Scope): js.Expression | undefined {
  const names = changed.map((variable) => scope.variable(variable));
  return names.length > 1 ? b.object(names.map((name) => [name.name, name])) : names[0];
}

/** The function that holds the exact version, given its lowered statements. */
export function exactFunction(node: ast.SplitLoop, body: js.Statement[], scope: Scope): js.Statement[] {
  const { line } = scope.source.position(node.start);
  const parameters = [
    ...(node.prints ? ["exhibit"] : []),
    ...node.shared.map((variable) => scope.variable(variable).name),
  ];
  const results = resultsOf(node, scope);
  return [
    b.blankLine,
    b.comment(
      ` ${node.checkpoint ? "The rest of the" : "The"} loop on line ${line}, for integers of any size.`,
    ),
    b.func(numbered("exactLoop", node, scope), parameters, results ? [...body, b.returns(results)] : body),
  ];
}

export function lowerEscape({ risks, isNested }: ast.Escape): js.Statement {
  const tests = distinct(risks).map((risk) => lowerRisk(risk, true));
  const leave: js.BreakStatement = { type: "BreakStatement", label: isNested ? LABEL : null };
  return b.ifThen(
    tests.reduce((left, right) => b.logical(left, "||", right)),
    leave,
  );
}

const avoided = (risks: ast.Risk[]): js.Expression[] => distinct(risks).map((risk) => lowerRisk(risk, false));

const distinct = (risks: ast.Risk[]): ast.Risk[] => [
  ...new Map(
    risks.map((risk) => [
      JSON.stringify(risk, (key, value: unknown) => (key === "start" ? undefined : value)),
      risk,
    ]),
  ).values(),
];

/** A test that the risk has come true, or that it has not. */
function lowerRisk({ value, danger }: ast.Risk, comesTrue: boolean): js.Expression {
  const tested = lowered(value);
  if (danger === "zero") return b.binary(tested, comesTrue ? "===" : "!==", b.literal(0));
  if (danger === "below") return b.binary(tested, comesTrue ? "<" : ">=", b.unary("-", limit(TESTED_LIMIT)));
  const size = danger === "above" ? tested : b.method(b.identifier("Math"), "abs", tested);
  return b.binary(size, comesTrue ? ">" : "<=", limit(TESTED_LIMIT));
}

/** The variable may be a bigint, which can be compared with a number, but which `Math.abs` refuses. */
function lowerBound(bound: ast.Bound, scope: Scope): js.Expression[] {
  const variable = scope.variable(bound.variable);
  if (bound.limit === SAFE) return [b.method(b.identifier("Number"), "isSafeInteger", variable)];
  const upper = b.binary(variable, "<=", limit(bound.limit));
  return bound.isTwoSided ? [b.binary(b.unary("-", limit(bound.limit)), "<=", variable), upper] : [upper];
}

const limit = (value: number): js.Literal => ({
  type: "Literal",
  value,
  raw: value.toExponential().replace("+", ""),
});
