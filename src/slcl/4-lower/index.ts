import type * as js from "estree";
import * as b from "../../core/builders.js";
import type { Lowered } from "../../core/language.js";
import type { Source } from "../../core/source.js";
import type { Scope } from "../2-resolve/bindings.js";
import type * as ast from "../ast.js";
import { Comments } from "./comments.js";
import { floatOf } from "./expressions.js";
import { Names } from "./names.js";
import { Statements } from "./statements.js";

export function lower(scopes: Scope[], source: Source): Lowered {
  const top = scopes[0] as Scope;
  const names = new Names(scopes, source);
  const body = [...globalsOf(top, names), ...new Statements(names, new Comments(source.text), top).lower()];

  const about: [string, js.Expression][] = [["file", b.literal(source.basename)]];
  if (/[\ud800-\udfff]|\\ud[89a-f]/i.test(source.text)) about.push(["hasWideText", b.literal(true)]);
  if (names.recursive.size > 0) about.push(["recursions", recursionsOf(scopes, names)]);
  const run = names.callHelper("createRun", b.identifier("program"), b.object(about));
  return { body: [names.functionWithTools("program", body)], helpers: names.helpers, exports: { run } };
}

/** The library's globals that the program mentions. */
function globalsOf({ variables }: Scope, names: Names): js.Statement[] {
  const used = [...variables.values()].filter(({ isGiven, lastMention }) => isGiven && lastMention >= 0);
  const declarations = used.map((binding) => {
    const value =
      binding.name === "argv" ? names.tool("argv") : floatOf(binding.name === "e" ? Math.E : Math.PI, names);
    return b.declare(binding.writes.length > 0 ? "let" : "const", names.of(binding), value);
  });
  return used.length > 0 ? [...declarations, b.blankLine] : [];
}

/** Each function that may overflow the stack, by its name in a stack trace, with the place of a call that recurses. */
function recursionsOf(scopes: Scope[], names: Names): js.Expression {
  const recurses = (declaration: ast.Statement): boolean =>
    names.recursive.has((declaration as ast.FunctionDeclaration).scope as Scope);
  const entries = scopes
    .flatMap((scope) => [...scope.functions.values()])
    .flatMap((binding) =>
      (binding.writes.filter(recurses) as ast.FunctionDeclaration[]).flatMap(({ scope }) => {
        const call = scope?.calls.find(({ reference }) =>
          reference?.candidates.some(({ writes }) => writes.some(recurses)),
        );
        return call ? [b.array([b.literal(names.of(binding).name), names.site(call.start)])] : [];
      }),
    );
  return b.array(entries);
}
