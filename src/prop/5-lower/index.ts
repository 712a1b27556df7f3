import type * as js from "estree";
import * as b from "../../core/builders.js";
import type { Lowered } from "../../core/language.js";
import type { Source } from "../../core/source.js";
import { walk } from "../../core/walk.js";
import type * as ast from "../tree/ast.js";
import { isExpression } from "../tree/ast.js";
import { failureOf, lowerAssertion } from "./assertions.js";
import { lowered, lowerExpression } from "./expressions.js";
import { Scope } from "./scope.js";
import { exactFunction, lowerSplitLoop } from "./split-loops.js";
import { lowerAssignment, lowerBody, type Context } from "./statements.js";

/** A function's variables live on the stack, unless an inner function uses them. */
const MAX_STACK_VARIABLES = 10_000;

/** Turns a checked program into a JavaScript function, and the `run` that calls it. */
export function lower(program: ast.Program, variables: ast.Variable[], source: Source): Lowered {
  const scope = new Scope(variables, source);
  const overflowsStack = variables.length > MAX_STACK_VARIABLES;
  const isHoisted = ({ outlivesBlock }: ast.Variable): boolean => outlivesBlock || overflowsStack;
  const exactLoops: js.Statement[][] = [];
  const context: Context = { scope, text: source.text, isHoisted, isCopy: false, lowerSplit };
  const statements = lowerBody(lowerParts(program, context).body, true, context);

  function lowerSplit(node: ast.SplitLoop): js.Statement[] {
    const copy = { ...context, isCopy: true, isHoisted: ({ outlivesBlock }: ast.Variable) => outlivesBlock };
    const { usesPartial } = scope;
    scope.usesPartial = false;
    const exact = lowered<js.ForStatement>(lowerParts(node.exact, copy));
    // The exact version starts in mid-loop, if the narrow one has escapes.
    const body: js.Statement[] = [node.checkpoint ? { ...exact, init: null } : exact];
    if (scope.usesPartial) body.unshift(b.declare("let", scope.partial()));
    scope.usesPartial ||= usesPartial;
    exactLoops[node.ordinal] = exactFunction(node, body, scope);
    return lowerSplitLoop(node, exact.init as js.Expression | undefined, scope);
  }

  const hoisted = variables.filter(isHoisted).map((variable) => scope.variable(variable));
  if (scope.usesPartial) hoisted.push(scope.partial());
  const results = variables.filter(({ isTopLevel }) => isTopLevel);
  const inputs = variables.filter(({ isInput }) => isInput);
  const body = [
    ...hoisted.map((name) => b.declare("let", name)),
    b.blankLine,
    ...(overflowsStack ? inInnerFunction(statements, scope.free("statements")) : statements),
    b.blankLine,
    b.returns(b.object(results.map((variable) => [variable.name, scope.variable(variable)]))),
  ];
  const main = b.func("program", inputs.length > 0 ? ["exhibit", scope.inputs] : ["exhibit"], body);
  const run = scope.callHelper("createRun", b.identifier("program"), describe(source, inputs));
  return { body: [main, ...exactLoops.flat()], helpers: scope.helpers, exports: { run } };
}

/** Lowers the expressions and blocks inside a node, in place. */
function lowerParts<Root extends ast.Node>(root: Root, context: Context): Root {
  let depth = 0;
  let failure: js.Expression;
  walk<ast.Node>(root, {
    enter(node, parent, key) {
      const isTarget = key === "id" || (key === "left" && parent?.type === "AssignmentExpression");
      if (isTarget || key === "format" || key === "exact" || node.type === "LogicStatement") this.skip();
      else if (isExpression(node)) depth++;
      else if (node.type === "Assertion") failure = failureOf(node, context.scope);
    },
    leave(node, parent) {
      if (isExpression(node)) this.replace(lowerExpression(node, parent, --depth, context.scope));
      else if (node.type === "AssignmentExpression") this.replace(lowerAssignment(node, context.scope));
      else if (node.type === "Assertion") this.replace(lowerAssertion(node, failure));
      else if (node.type === "BlockStatement") this.replace(b.block(lowerBody(node.body, false, context)));
    },
  });
  return root;
}

const inInnerFunction = (statements: js.Statement[], name: string): js.Statement[] => [
  b.func(name, [], statements),
  b.statement(b.call(b.identifier(name))),
];

function describe(source: Source, inputs: ast.Variable[]): js.Expression {
  const types = b.object(inputs.map(({ name, valueType }) => [name, b.literal(valueType as string)]));
  const entries: [string, js.Expression][] = [["file", b.literal(source.basename)]];
  return b.object(inputs.length > 0 ? [...entries, ["inputs", types]] : entries);
}
