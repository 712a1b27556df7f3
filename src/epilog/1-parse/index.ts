import type { Problem } from "../../core/diagnostic.js";
import { readStatements } from "../../core/parse/statements.js";
import type { Source } from "../../core/source.js";
import type * as ast from "../ast.js";
import { match } from "./actions.js";
import { diagnose } from "./diagnose.js";
import { tokensFrom } from "./tokens.js";

export function parse(source: Source): { program: ast.Program; problems: Problem[] } {
  const { statements, problems } = readStatements(source, {
    tokensFrom,
    match,
    terminators: ["."],
    diagnose,
  });
  return { program: { type: "Program", start: 0, end: source.text.length, body: statements }, problems };
}
