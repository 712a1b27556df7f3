import type * as js from "estree";
import * as b from "../../core/builders.js";
import type * as ast from "../tree/ast.js";
import { variablesIn } from "../tree/ast.js";
import { lowered, not } from "./expressions.js";
import { onOneLine } from "./statements.js";
import type { Scope } from "./scope.js";

const HELPERS = { assert: "assertionFailed", assume: "assumptionFailed", invariant: "invariantFailed" };

/** The error of an assertion whose condition is not lowered yet. */
export function failureOf({ command, condition, start, moved }: ast.Assertion, scope: Scope): js.Expression {
  const values = [...variablesIn(condition)].map((variable): [string, js.Expression] => [
    variable.name,
    scope.variable(variable),
  ]);
  const when = moved ? [b.literal(moved.isAfterPass ? "after a pass" : "before the first pass")] : [];
  const text = b.literal(onOneLine(scope.source.slice(condition)));
  const from = moved?.from ?? start;
  return b.at(from, scope.callHelper(HELPERS[command], text, b.object(values), scope.site(from), ...when));
}

/** It keeps its offset, which decides on an empty line before it. */
export const lowerAssertion = ({ condition, start }: ast.Assertion, failure: js.Expression): js.Statement =>
  b.at(start, b.ifThen(not(lowered(condition)), { type: "ThrowStatement", argument: failure }));
