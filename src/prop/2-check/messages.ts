import { count, quote, type Problem } from "../../core/diagnostic.js";
import type { Source, Span } from "../../core/source.js";
import type * as ast from "../tree/ast.js";
import { operatorSpan } from "../tree/ast.js";
import type { Placeholder } from "../tree/format.js";

const A_TYPE = { int: "an `int`", log: "a `log`" };
const aType = (type: ast.ValueType | undefined): string => A_TYPE[type ?? "int"];

/** Points at the declaration, when the expression is a variable. */
function declarationOf(node: ast.Expression): Problem["related"] {
  const variable = node.type === "Identifier" && node.variable;
  if (!variable || variable.declaredAt.start === node.start) return undefined;
  return [
    {
      span: variable.declaredAt,
      message: `${quote(variable.name)} is declared as ${aType(variable.valueType)} here`,
    },
  ];
}

// Names

const undeclared = (use: ast.Identifier, hint: string): Problem => ({
  code: "undeclared-variable",
  message: `${quote(use.name)} has not been declared`,
  span: use,
  hint,
});

export const undeclaredVariable = (use: ast.Identifier, type: ast.ValueType): Problem =>
  undeclared(use, `declare it first, as in ${quote(`${use.name} : ${type};`)}`);

export const assignedWithoutDeclaration = (use: ast.Identifier, type: ast.ValueType): Problem =>
  undeclared(
    use,
    `a variable needs its type before it gets a value: write ${quote(`${use.name} : ${type};`)} first`,
  );

export const misspeltName = (use: ast.Identifier, meant: string): Problem => ({
  ...undeclared(use, `did you mean ${quote(meant)}?`),
  fix: { text: meant },
});

export const foreignTruthValue = (use: ast.Identifier, meant: string): Problem => ({
  ...undeclared(use, `Prop's truth values are \`verum\` and \`falsum\`: write ${quote(meant)}`),
  fix: { text: meant },
});

export function usedBeforeDeclaration(use: ast.Identifier, { declaredAt }: ast.Variable): Problem {
  const isInOwnValue = declaredAt.start < use.start;
  return {
    ...undeclared(
      use,
      isInOwnValue ? "give it a first value that does not depend on itself" : "move its declaration up",
    ),
    message: `${quote(use.name)} is used ${isInOwnValue ? "in its own declaration" : "before it is declared"}`,
    related: [{ span: declaredAt, message: "it is declared here" }],
  };
}

export const alreadyDeclared = (id: ast.Identifier, earlier: Span): Problem => ({
  code: "already-declared",
  message: `${quote(id.name)} is already declared`,
  span: id,
  related: [{ span: earlier, message: "the first declaration is here" }],
  hint: `to change its value, leave the type out, as in ${quote(`${id.name} = ...;`)}; for a new variable, choose another name`,
});

export const conflictingTypes = (id: ast.Identifier, variable: ast.Variable): Problem => ({
  code: "conflicting-types",
  message: `${quote(id.name)} is declared both as an \`int\` and as a \`log\``,
  span: id,
  related: [{ span: variable.declaredAt, message: `it is ${aType(variable.valueType)} here` }],
  hint: "a name has one type in the whole program, so give one of the two another name",
});

export const maybeUndeclared = (use: ast.Identifier, variable: ast.Variable): Problem => ({
  severity: "warning",
  code: "maybe-undeclared",
  message: `the declaration of ${quote(use.name)} may not have run by this point`,
  span: use,
  related: [{ span: variable.declaredAt, message: "this is in a block that may be skipped" }],
  hint: `write ${quote(`${use.name} : ${variable.valueType ?? "int"};`)} before the \`branch\` or loop, and only assign to it inside`,
});

// Types

export function conditionNotLog(keyword: string, test: ast.Expression, source: Source): Problem {
  const text = source.excerpt(test);
  return {
    code: "condition-not-log",
    message: `${quote(keyword)} needs a \`log\` condition, but ${quote(text)} is an \`int\``,
    span: test,
    label: "this must be `verum` or `falsum`",
    related: declarationOf(test),
    hint:
      test.type === "Literal"
        ? `write ${test.value === 0 ? "`falsum`" : "`verum`"}`
        : `compare it with something; for "is not zero", write ${quote(`${text} != 0`)}`,
  };
}

export function wrongTypeStored(
  value: ast.Expression,
  target: ast.Identifier,
  type: ast.ValueType,
  source: Source,
): Problem {
  const [text, name] = [source.excerpt(value), quote(target.name)];
  return {
    code: "type-mismatch",
    message: `${name} is ${aType(type)}, but ${quote(text)} is ${aType(value.valueType)}`,
    span: value,
    label: `this must be ${aType(type)}`,
    related: declarationOf(target),
    hint:
      type === "log"
        ? `declare ${name} as an \`int\`, or compare the value, as in ${quote(`${text} != 0`)}`
        : `declare ${name} as a \`log\`, or choose its number with a \`branch\``,
  };
}

const needsInt = (
  code: string,
  operator: string,
  operand: ast.Expression,
  source: Source,
  hint: string,
): Problem => ({
  code,
  message: `${quote(operator)} works on \`int\`s, but ${quote(source.excerpt(operand))} is a \`log\``,
  span: operand,
  related: declarationOf(operand),
  hint,
});

export const signOnLog = ({ operator, argument }: ast.UnaryExpression, source: Source): Problem =>
  needsInt(
    "arithmetic-on-log",
    operator,
    argument,
    source,
    operator === "-" ? "to negate a `log`, write `not` or `¬`" : "delete the `+`",
  );

export function arithmeticOnLog(
  node: ast.BinaryExpression,
  culprit: ast.Expression,
  source: Source,
): Problem {
  const areBothLogs = node.left.valueType === node.right.valueType;
  const connective = areBothLogs && (node.operator === "+" ? "or" : node.operator === "*" && "and");
  const hint = connective
    ? `to join two \`log\`s, write ${quote(connective)}`
    : (negationHint(node, source) ??
      "a `log` is never a number; to count it, write `branch (p) { n = n + 1; }`");
  return needsInt("arithmetic-on-log", node.operator, culprit, source, hint);
}

export function comparisonOfLog(
  node: ast.BinaryExpression,
  culprit: ast.Expression,
  source: Source,
): Problem {
  const hints: Record<string, string> = {
    "==": "to ask whether two truth values are the same, write `<->`",
    "!=": "to ask whether two truth values differ, write `xor`",
    ">": 'truth values have no order; for "implies", write `->`',
  };
  const hint =
    negationHint(node, source) ??
    hints[node.operator] ??
    "truth values have no order; join them with `and`, `or` or `->`";
  return needsInt("comparison-of-log", source.slice(operatorSpan(node)), culprit, source, hint);
}

/** `not x > 0` reads as `(not x) > 0`. */
function negationHint({ left, end }: ast.BinaryExpression, source: Source): string | undefined {
  if (left.type !== "UnaryExpression" || left.argument.valueType !== "int" || left.valueType !== "log")
    return undefined;
  return `negation takes only the value next to it; write ${quote(`not (${source.excerpt({ start: left.argument.start, end })})`)}`;
}

export const chainedComparison = (
  node: ast.BinaryExpression,
  first: ast.BinaryExpression,
  source: Source,
): Problem => ({
  code: "chained-comparison",
  message: "comparisons cannot be chained: the first gives a `log`, and the second needs an `int`",
  span: operatorSpan(node),
  hint:
    node.right.valueType === "log"
      ? "to ask whether two truth values are the same, write `<->`"
      : `join them with \`and\`: ${quote(`${source.excerpt(first)} and ${source.excerpt({ start: first.right.start, end: node.end })}`)}`,
});

export function implicationChain(chain: ast.LogicalExpression, source: Source): Problem {
  const operands: ast.Expression[] = [];
  let rest: ast.Expression = chain;
  for (; rest.type === "LogicalExpression" && rest.operator === "->"; rest = rest.left)
    operands.unshift(rest.right);
  const fits = operands.length <= 5 && chain.end - chain.start <= 70;
  const texts = fits ? [rest, ...operands].map((operand) => source.excerpt(operand)) : ["A", "B", "C"];
  const arrow = source.slice(operatorSpan(chain));
  const toLeft = texts.reduce((left, right) => `(${left} ${arrow} ${right})`).slice(1, -1);
  const toRight = texts.reduceRight((right, left) => `(${left} ${arrow} ${right})`).slice(1, -1);
  return {
    severity: "warning",
    code: "implication-chain",
    message: `Prop reads this chain as ${quote(toLeft)}, but textbooks read it as ${quote(toRight)}`,
    span: chain,
    hint: "add parentheses to say which you mean",
  };
}

// The string of an `exhibit`

export const unknownPlaceholder = (placeholder: Placeholder): Problem => ({
  code: "unknown-placeholder",
  message: `\`%${placeholder.letter}\` is not a placeholder`,
  span: placeholder,
  hint: "write `%d` for an `int`, `%l` for a `log`, or `%%` for a percent sign",
});

export function argumentCount(
  placeholders: Placeholder[],
  { arguments: values }: ast.ExhibitStatement,
): Problem {
  const spare = values[placeholders.length];
  const given =
    values.length === 0
      ? "no value follows"
      : `${count(values.length, "value")} follow${values.length === 1 ? "s" : ""}`;
  return {
    code: "argument-count",
    message: `the string has ${count(placeholders.length, "placeholder")}, but ${given} it`,
    span: spare ?? (placeholders[values.length] as Placeholder),
    label: spare ? "this has no placeholder" : "this has no value",
    hint: spare
      ? `put ${spare.valueType === "log" ? "`%l`" : "`%d`"} in the string where the value should appear`
      : "list one value for each placeholder after the string; for a percent sign, write `%%`",
  };
}

export function placeholderType(placeholder: Placeholder, value: ast.Expression, source: Source): Problem {
  const [wanted, other] = placeholder.letter === "d" ? [A_TYPE.int, "`%l`"] : [A_TYPE.log, "`%d`"];
  return {
    code: "placeholder-type",
    message: `\`%${placeholder.letter}\` prints ${wanted}, but ${quote(source.excerpt(value))} is ${aType(value.valueType)}`,
    span: value,
    related: [{ span: placeholder, message: "its placeholder is here" }],
    hint: `write ${other} for ${aType(value.valueType)}`,
    fix: { text: placeholder.letter === "d" ? "%l" : "%d", span: placeholder },
  };
}

/** A connective binds more loosely than `==`, so it can take its place only where nothing else competes. */
export function connectiveFix(node: ast.BinaryExpression, parent: ast.Node | null): Problem["fix"] {
  const text = node.operator === "==" ? "<->" : node.operator === "!=" && "⊕";
  const isAlone = !(parent && "operatorStart" in parent) && node.left.valueType === node.right.valueType;
  return text && isAlone ? { text, span: operatorSpan(node) } : undefined;
}
