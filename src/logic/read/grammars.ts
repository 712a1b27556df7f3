import type { Node as OhmNode } from "ohm-js";
import { Formulas, Letters } from "../../../grammar/formulas.ohm-bundle.js";
import { endOf, matcherFor, startOf, type Matcher } from "../../core/parse/matcher.js";
import { infix, semantics, truthValueAt } from "../../prop/1-parse/actions.js";
import { deepGroups } from "../../prop/1-parse/deep-groups.js";
import type * as ast from "../../prop/ast.js";
import type { Notation } from "../notation.js";

const formulas = Formulas.extendSemantics(semantics).extendOperation("tree", {});

/** The action for `First (operator Operand)*`. */
const groupRight = (operator: ast.Connective) => (first: OhmNode, operators: OhmNode, rest: OhmNode) => {
  const operands: ast.Expression[] = [first, ...rest.children].map((operand) => operand.tree());
  return operands.reduceRight((right, left, index) =>
    infix("LogicalExpression", left, operators.child(index), right, operator),
  );
};

const letters = Letters.extendSemantics(formulas).extendOperation("tree", {
  Biconditional: (implication) => implication.tree(),
  Implication: groupRight("->"),
  Disjunction: groupRight("||"),
  Conjunction: groupRight("&&"),
  name: (letter) => ({
    type: "Identifier",
    start: startOf(letter),
    end: endOf(letter),
    name: letter.sourceString,
  }),
  truthValue: (letter) => truthValueAt(letter, letter.sourceString === "T"),
});

export const MATCHERS: Record<Notation, Matcher<ast.Node>> = {
  prop: matcherFor(Formulas, formulas, { find: deepGroups, standIn: "⊤" }),
  letters: matcherFor(Letters, letters, { find: deepGroups, standIn: "T" }),
};
