import type { Analysis } from "../core/language.js";
import { forEachNode, isLoop, variableOf, type Expression, type Program, type Variable } from "./tree/ast.js";

type Input = ReturnType<Required<Analysis>["neededInputs"]>[number];

/** A counter, a total or a flag is declared like an input, but the program first stores in it, or adds to it in a loop. */
export function neededInputs(program: Program): Input[] {
  const isNeeded = new Map<Variable, boolean>();
  const settle = (variable: Variable | undefined, answer: boolean): void => {
    if (variable?.isInput && !isNeeded.has(variable)) isNeeded.set(variable, answer);
  };
  const declared = new Set<Expression>();
  let loopEnd = 0;
  forEachNode(program, (node) => {
    if (isLoop(node)) loopEnd = Math.max(loopEnd, node.end);
    else if (node.type === "VariableDeclarator") declared.add(node.id);
    else if (node.type === "Identifier" && !declared.has(node)) settle(node.variable, true);
    else if (node.type === "AssignmentExpression") {
      const { variable } = node.left;
      if (node.start < loopEnd && addsTo(node.right, variable)) settle(variable, false);
      forEachNode(node.right, (part) => part.type === "Identifier" && settle(part.variable, true));
      settle(variable, false);
    }
  });
  return [...isNeeded].flatMap(([{ name, valueType }, needed]) =>
    needed
      ? {
          name,
          ...(valueType === "int"
            ? { startsAt: "0", example: "10" }
            : { startsAt: "falsum", example: "verum" }),
        }
      : [],
  );
}

function addsTo(value: Expression, total: Variable | undefined): boolean {
  if (!("left" in value) || !/^(\+|\|\|)$/.test(value.operator)) return false;
  return [value.left, value.right].some((part) => variableOf(part) === total || addsTo(part, total));
}
