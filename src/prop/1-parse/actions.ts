import type { Node as OhmNode } from "ohm-js";
import grammar, { type PropActionDict } from "../../../grammar/prop.ohm-bundle.js";
import type * as ast from "../ast.js";
import { unescape } from "../format.js";
import { deepGroups, withStandIns } from "./deep-groups.js";

export type StartRule = "Program" | "Statement" | "Else" | "Atom";

/** The tree for a piece of text, or the source offset where the grammar can go no further. */
export type Match = { node: ast.Node; failedAt?: undefined } | { node?: undefined; failedAt: number };

/** Where in the source the text being converted begins. */
let origin = 0;
/** The trees of its deep groups, by their source offsets. */
let groupTrees = new Map<number, ast.Node>();

export function match(text: string, rule: StartRule, offset: number): Match {
  const groups = deepGroups(text);
  const result = grammar.match(withStandIns(text, groups), rule);
  const failedAt = result.failed() ? offset + result.getRightmostFailurePosition() : Infinity;
  const trees = new Map<number, ast.Node>();
  for (const { start, end } of groups) {
    if (failedAt <= offset + start) break;
    const inner = match(text.slice(start, end), "Atom", offset + start);
    if (!inner.node) return inner;
    trees.set(offset + start, inner.node);
  }
  if (result.failed()) return { failedAt };
  [origin, groupTrees] = [offset, trees];
  return { node: semantics(result).tree() };
}

const startOf = (node: OhmNode): number => origin + node.source.startIdx;
const endOf = (node: OhmNode): number => origin + node.source.endIdx;
const trees = <Tree>(list: OhmNode): Tree[] => list.children.map((child) => child.tree());

const SPELLINGS = new Map(
  Object.entries({
    "<->": ["↔", "biconditional"],
    xor: ["⊕"],
    "->": ["→", "implies"],
    "||": ["∨", "or"],
    "&&": ["∧", "and"],
    "!": ["¬", "~", "not"],
    "!=": ["≠"],
    "<=": ["≤"],
    ">=": ["≥"],
  }).flatMap(([operator, others]) => others.map((other) => [other, operator])),
);

const operatorOf = ({ sourceString }: OhmNode): string => SPELLINGS.get(sourceString) ?? sourceString;

const LEVELS = new Set("Implication Disjunction Conjunction Comparison Sum Term".split(" "));

/** Most levels of precedence hold no operator, and Ohm's dispatch through each of them is slow. */
function operandTree(operand: OhmNode): ast.Expression {
  const inner = LEVELS.has(operand.ctorName) && operand.child(0);
  return inner && inner.source.endIdx === operand.source.endIdx ? operandTree(inner) : operand.tree();
}

/** The action for `First (operator Operand)*`. */
const groupLeft =
  (type: "BinaryExpression" | "LogicalExpression") =>
  (first: OhmNode, operators: OhmNode, operands: OhmNode): ast.Expression => {
    let left = operandTree(first);
    for (let index = 0; index < operators.numChildren; index++) {
      const operator = operators.child(index);
      const right = operandTree(operands.child(index));
      left = {
        type,
        start: left.start,
        end: right.end,
        operator: operatorOf(operator),
        operatorStart: startOf(operator),
        operatorEnd: endOf(operator),
        left,
        right,
      } as ast.Expression;
    }
    return left;
  };

const actions: PropActionDict<ast.Node> = {
  Program: (body) => ({ type: "Program", start: startOf(body), end: endOf(body), body: trees(body) }),

  Statement_assignment: (assignment, semicolon) => ({
    type: "ExpressionStatement",
    start: startOf(assignment),
    end: endOf(semicolon),
    expression: assignment.tree(),
  }),
  Statement_empty: (semicolon) => ({
    type: "EmptyStatement",
    start: startOf(semicolon),
    end: endOf(semicolon),
  }),
  Assignment(name, _equals, value) {
    const right: ast.Expression = value.tree();
    return {
      type: "AssignmentExpression",
      start: startOf(name),
      end: right.end,
      operator: "=",
      left: name.tree(),
      right,
    };
  },
  Declaration: (first, _commas, rest, _colon, type, semicolon) => ({
    type: "VariableDeclaration",
    start: startOf(first),
    end: endOf(semicolon),
    valueType: type.sourceString as ast.ValueType,
    declarations: [first.tree(), ...trees(rest)],
  }),
  Declarator(name, _equals, value) {
    const id: ast.Identifier = name.tree();
    const [init = null] = trees<ast.Expression>(value);
    return { type: "VariableDeclarator", start: id.start, end: (init ?? id).end, id, init };
  },
  Exhibit: (keyword, _open, format, _commas, values, _close, semicolon) => ({
    type: "ExhibitStatement",
    start: startOf(keyword),
    end: endOf(semicolon),
    format: format.tree(),
    arguments: trees(values),
  }),
  Branch(keyword, _open, test, _close, block, otherwise) {
    const consequent: ast.BlockStatement = block.tree();
    const [alternate = null] = trees<ast.IfStatement["alternate"]>(otherwise);
    const { end } = alternate ?? consequent;
    return { type: "IfStatement", start: startOf(keyword), end, test: test.tree(), consequent, alternate };
  },
  Else: (_keyword, alternate) => alternate.tree(),
  While: (keyword, _open, test, _close, body) => ({
    type: "WhileStatement",
    start: startOf(keyword),
    end: endOf(body),
    test: test.tree(),
    body: body.tree(),
  }),
  For: (keyword, _open, init, _first, test, _second, update, _close, body) => ({
    type: "ForStatement",
    start: startOf(keyword),
    end: endOf(body),
    init: init.tree(),
    test: test.tree(),
    update: update.tree(),
    body: body.tree(),
  }),
  Block: (open, body, close) => ({
    type: "BlockStatement",
    start: startOf(open),
    end: endOf(close),
    body: trees(body),
  }),

  Biconditional: groupLeft("LogicalExpression"),
  Implication: groupLeft("LogicalExpression"),
  Disjunction: groupLeft("LogicalExpression"),
  Conjunction: groupLeft("LogicalExpression"),
  Comparison: groupLeft("BinaryExpression"),
  Sum: groupLeft("BinaryExpression"),
  Term: groupLeft("BinaryExpression"),
  Factor: (prefixes, atom) =>
    prefixes.children.reduceRight<ast.Expression>(
      (argument, prefix) => ({
        type: "UnaryExpression",
        start: startOf(prefix),
        end: argument.end,
        operator: operatorOf(prefix) as ast.UnaryExpression["operator"],
        argument,
      }),
      atom.tree(),
    ),
  Atom_parenthesized: (open, inner, close) => ({
    type: "ParenthesizedExpression",
    start: startOf(open),
    end: endOf(close),
    expression: inner.tree(),
  }),

  name(_first, _rest) {
    return {
      type: "Identifier",
      start: startOf(this),
      end: endOf(this),
      name: this.sourceString.normalize(),
    };
  },
  number(_digits) {
    const rounded = Number(this.sourceString);
    const value = Number.isSafeInteger(rounded) ? rounded : BigInt(this.sourceString);
    return { type: "Literal", start: startOf(this), end: endOf(this), value };
  },
  truthValue(word) {
    const group = groupTrees.get(startOf(this));
    if (group) return group;
    const value = word.sourceString === "verum" || word.sourceString === "⊤";
    return { type: "Literal", start: startOf(this), end: endOf(this), value };
  },
  string(_open, _characters, _close) {
    const raw = this.sourceString;
    return {
      type: "Literal",
      start: startOf(this),
      end: endOf(this),
      value: unescape(raw.slice(1, -1)),
      raw,
    };
  },
};

const semantics = grammar.createSemantics().addOperation("tree", actions);
