import type * as js from "estree";
import * as b from "../../core/builders.js";
import { followsBlankLine } from "../../core/source.js";
import type * as ast from "../tree/ast.js";
import { splitFormat } from "../tree/format.js";
import { lowered, readVariable } from "./expressions.js";
import type { Scope } from "./scope.js";
import { lowerEscape } from "./split-loops.js";

export interface Context {
  scope: Scope;
  text: string;
  /** Whether a variable is declared once at the top of the function, and only assigned where Prop declares it. */
  isHoisted(variable: ast.Variable): boolean;
  /** The exact version of a loop does not repeat the author's comments and empty lines. */
  isCopy: boolean;
  lowerSplit(node: ast.SplitLoop): js.Statement[];
}

/** Lowers a list of statements whose expressions and inner blocks are done. */
export function lowerBody(body: ast.Statement[], isTopLevel: boolean, context: Context): js.Statement[] {
  const statements: js.Statement[] = [];
  let isLineEmpty = false;
  for (const [index, node] of body.entries()) {
    if (context.isCopy && node.type === "Comment") continue;
    // An escape starts where the statement that it guards does.
    const opensParagraph =
      followsBlankLine(context.text, node.start) && body[index - 1]?.start !== node.start;
    if (opensParagraph && !context.isCopy) statements.push(b.blankLine);
    if (node.type === "Comment") statements.push(b.comment(node.value, node.endsLine && !isLineEmpty));
    else if (node.type === "VariableDeclaration") {
      for (const declarator of node.declarations)
        statements.push(lowerDeclarator(declarator, isTopLevel, context));
    } else if (node.type === "LogicStatement") statements.push(...lowerLogic(node, context));
    else if (node.type === "SplitLoop") statements.push(...context.lowerSplit(node));
    else if (node.type !== "EmptyStatement") statements.push(b.at(node.start, lowerStatement(node, context)));
    isLineEmpty = node.type === "EmptyStatement";
  }
  return statements;
}

function lowerStatement(node: ast.Statement, { scope }: Context): js.Statement {
  if (node.type === "ExpressionStatement") return b.statement(lowered(node.expression));
  if (node.type === "ExhibitStatement") return b.statement(lowerExhibit(node, scope));
  if (node.type === "Escape") return lowerEscape(node);
  // `branch`, `while` and `for` are JavaScript's own nodes already.
  return lowered<js.Statement>(node);
}

export function lowerAssignment(
  { left, right, start }: ast.AssignmentExpression,
  scope: Scope,
): js.Expression {
  const assignment = b.at(start, b.assign(scope.variable(left), lowered(right)));
  return left.mayBeUndeclared ? b.sequence([readVariable(left, scope), assignment]) : assignment;
}

function lowerDeclarator(
  { id, init }: ast.VariableDeclarator,
  isTopLevel: boolean,
  { scope, isHoisted }: Context,
): js.Statement {
  const variable = id.variable as ast.Variable;
  let value: js.Expression = init ? lowered(init) : b.literal(variable.valueType === "int" ? 0 : false);
  if (!init && isTopLevel) value = b.logical(b.member(b.identifier(scope.inputs), id.name), "??", value);
  const name = scope.variable(variable);
  if (isHoisted(variable)) return b.at(id.start, b.statement(b.assign(name, value)));
  return b.at(id.start, b.declare(variable.isAssigned ? "let" : "const", name, value));
}

function lowerExhibit(node: ast.ExhibitStatement, scope: Scope): js.Expression {
  const { texts, placeholders } = splitFormat(node.format);
  const values = node.arguments.map((value, index) =>
    placeholders[index]?.letter === "l" ? scope.callHelper("showLog", lowered(value)) : lowered(value),
  );
  return b.call(b.identifier("exhibit"), b.template(texts, values));
}

/** The statement itself as a comment, then the lines that it prints. */
function lowerLogic({ output, start, end }: ast.LogicStatement, { text }: Context): js.Statement[] {
  const lines = (output as () => string)().slice(0, -1).split("\n");
  const exhibit = (line: string): js.Statement =>
    b.at(start, b.statement(b.call(b.identifier("exhibit"), b.template([line], []))));
  return [b.comment(` ${onOneLine(text.slice(start, end))}`), ...lines.map(exhibit)];
}

/** Code that holds no string, without its comments and line breaks. */
export const onOneLine = (code: string): string => code.replace(/\s*(\/\/.*)?\n\s*/g, " ");
