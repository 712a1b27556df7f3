import type { Span } from "../../core/source.js";
import { walk } from "../../core/walk.js";

export type ValueType = "int" | "log";

export type TypeOf = (name: string) => ValueType | undefined;

/** What all the declarations and uses of one name share. */
export interface Variable {
  name: string;
  /** Unknown once two declarations disagree. */
  valueType: ValueType | undefined;
  declaredAt: Span;
  isTopLevel: boolean;
  isInput: boolean;
  isAssigned: boolean;
  /** It is used after the end of a block that declares it. */
  outlivesBlock: boolean;
}

interface Typed extends Span {
  /** Set by the checker, and left out where an error makes it unknown. */
  valueType?: ValueType;
}

export interface Identifier extends Typed {
  type: "Identifier";
  name: string;
  variable?: Variable;
  mayBeUndeclared?: boolean;
}

export interface Literal extends Typed {
  type: "Literal";
  /** An integer is a bigint only past the safe range. */
  value: number | bigint | boolean;
}

export interface StringLiteral extends Span {
  type: "Literal";
  value: string;
  raw: string;
}

export interface UnaryExpression extends Typed {
  type: "UnaryExpression";
  operator: "+" | "-" | "!";
  argument: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type Connective = "&&" | "||" | "->" | "<->" | "xor";

interface Infix extends Typed {
  left: Expression;
  right: Expression;
  operatorStart: number;
  operatorEnd: number;
}

export interface BinaryExpression extends Infix {
  type: "BinaryExpression";
  operator: ArithmeticOperator | ComparisonOperator;
  /** JavaScript's own operator gives the right answer, unless it divides by zero. */
  staysSafe?: boolean;
  /** It never divides by zero, and never multiplies two large integers. */
  cannotFail?: boolean;
}

export interface LogicalExpression extends Infix {
  type: "LogicalExpression";
  operator: Connective;
}

export interface ParenthesizedExpression extends Typed {
  type: "ParenthesizedExpression";
  expression: Expression;
}

/** Stands for the condition of a block whose heading has a syntax error. */
export interface InvalidExpression extends Typed {
  type: "InvalidExpression";
}

export type Expression =
  | Identifier
  | Literal
  | UnaryExpression
  | BinaryExpression
  | LogicalExpression
  | ParenthesizedExpression
  | InvalidExpression;

export interface AssignmentExpression extends Span {
  type: "AssignmentExpression";
  operator: "=";
  left: Identifier;
  right: Expression;
}

export interface ExpressionStatement extends Span {
  type: "ExpressionStatement";
  expression: AssignmentExpression;
}

export interface VariableDeclarator extends Span {
  type: "VariableDeclarator";
  id: Identifier;
  init: Expression | null;
}

export interface VariableDeclaration extends Span {
  type: "VariableDeclaration";
  valueType: ValueType;
  declarations: VariableDeclarator[];
}

export interface ExhibitStatement extends Span {
  type: "ExhibitStatement";
  format: StringLiteral;
  arguments: Expression[];
}

/** `table(...)` or `prove(...)`. The last formula of a `prove` is its conclusion. */
export interface LogicStatement extends Span {
  type: "LogicStatement";
  command: "table" | "prove";
  formulas: Expression[];
  /** Set by the checker. */
  output?: () => string;
}

/** `assert(...)`, `assume(...)` or `invariant(...)`. */
export interface Assertion extends Span {
  type: "Assertion";
  command: "assert" | "assume" | "invariant";
  condition: Expression;
  /** Set on each copy of an invariant that is moved to where it runs. `from` is where it was written. */
  moved?: { from: number; isAfterPass: boolean };
}

export interface FormulaList extends Span {
  type: "FormulaList";
  formulas: Expression[];
}

export interface BlockStatement extends Span {
  type: "BlockStatement";
  body: Statement[];
}

export interface IfStatement extends Span {
  type: "IfStatement";
  test: Expression;
  consequent: BlockStatement;
  alternate: BlockStatement | IfStatement | null;
}

export interface WhileStatement extends Span {
  type: "WhileStatement";
  test: Expression;
  body: BlockStatement;
}

export interface ForStatement extends Span {
  type: "ForStatement";
  init: AssignmentExpression;
  test: Expression;
  update: AssignmentExpression;
  body: BlockStatement;
}

export type Loop = WhileStatement | ForStatement;

/** What a narrow loop tests its values against: a round number a little below 2^53. */
export const TESTED_LIMIT = 9e15;

/** A value that plain numbers may get wrong, by being too large on one side or both, or by dividing as zero. */
export interface Risk {
  type: "Risk";
  value: Expression;
  danger: "above" | "below" | "either" | "zero";
}

/** Leaves the narrow version of a loop if one of the risks has come true. */
export interface Escape extends Span {
  type: "Escape";
  risks: Risk[];
  /** It is inside an inner loop. */
  isNested: boolean;
}

/** A variable must be within `limit` of zero, or only not above it. */
export interface Bound {
  variable: Variable;
  limit: number;
  isTwoSided: boolean;
}

/** An outermost loop in two versions: one in plain numbers, and one for whatever that cannot do. */
export interface SplitLoop extends Span {
  type: "SplitLoop";
  /** Which of the program's split loops it is, from 1. */
  ordinal: number;
  narrow: Loop;
  exact: Loop;
  /** What is tested once, before the narrow version starts. */
  bounds: Bound[];
  once: Risk[];
  /** What is tested together with its condition. */
  always: Risk[];
  /** The variables that it shares with the code around it, and those of them that it changes. */
  shared: Variable[];
  changed: Variable[];
  prints: boolean;
  /** Left out if the narrow version, once started, always finishes. */
  checkpoint?: Checkpoint;
}

/** How the exact version takes over, from the start of the pass that the narrow one left. */
export interface Checkpoint {
  /** What that pass may have changed, and whether it may have printed. */
  variables: Variable[];
  countsLines: boolean;
  /** An escape is inside an inner loop. */
  isNested: boolean;
  /** The first assignment of a `for` changes something, so it must run even if the narrow version does not. */
  needsInit: boolean;
}

export interface EmptyStatement extends Span {
  type: "EmptyStatement";
}

export interface Comment extends Span {
  type: "Comment";
  value: string;
  /** It follows code on its line. */
  endsLine: boolean;
}

/** A statement with a syntax error, and the names that it may have been meant to declare. */
export interface InvalidStatement extends Span {
  type: "InvalidStatement";
  names: string[];
}

export type Statement =
  | ExpressionStatement
  | VariableDeclaration
  | ExhibitStatement
  | LogicStatement
  | Assertion
  | IfStatement
  | WhileStatement
  | ForStatement
  | SplitLoop
  | Escape
  | EmptyStatement
  | Comment
  | InvalidStatement;

export interface Program extends Span {
  type: "Program";
  body: Statement[];
}

export type Node =
  | Program
  | Statement
  | BlockStatement
  | Expression
  | StringLiteral
  | AssignmentExpression
  | VariableDeclarator
  | FormulaList;

export const isArithmetic = (operator: string): operator is ArithmeticOperator => "+-*/%".includes(operator);

export const withoutParentheses = (node: Expression): Expression =>
  node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;

export const isExpression = (node: Node): node is Expression =>
  "valueType" in node && node.type !== "VariableDeclaration";

export const isLoop = (node: Node): node is Loop =>
  node.type === "WhileStatement" || node.type === "ForStatement";

export const isInvariant = (node: Node): node is Assertion =>
  node.type === "Assertion" && node.command === "invariant";

/** The variable that an expression consists of, if it is nothing more. */
export function variableOf(expression: Expression): Variable | undefined {
  const node = withoutParentheses(expression);
  return node.type === "Identifier" ? node.variable : undefined;
}

/** Calls `visit` on a node and on all that is inside it, but for the formulas of `table` and `prove`. */
export function forEachNode(root: Node, visit: (node: Node) => void): void {
  walk<Node>(root, {
    enter(node) {
      visit(node);
      if (node.type === "Identifier" || node.type === "LogicStatement") this.skip();
    },
  });
}

export function variablesIn(root: Node): Set<Variable> {
  const variables = new Set<Variable>();
  forEachNode(root, (node) => node.type === "Identifier" && variables.add(node.variable as Variable));
  return variables;
}

export const operatorSpan = (node: Infix): Span => ({ start: node.operatorStart, end: node.operatorEnd });

/** A copy that can be marked and lowered on its own. It shares only the variables. */
export const copyOf = <Root extends Node>(root: Root): Root =>
  walk<Node>(root, {
    enter(node) {
      const fields = Object.entries(node).map(([key, value]) => [
        key,
        Array.isArray(value) ? [...value] : value,
      ]);
      this.replace(Object.fromEntries(fields));
    },
  }) as Root;
