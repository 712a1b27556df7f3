import { ERROR_TYPE, WRITE_OPTION } from "../core/declarations.js";
import { stringSource } from "../core/escape.js";
import { isPlainKey } from "../core/names.js";
import type { Variable } from "./tree/ast.js";

/** The text of the `.d.ts` for a program with these variables. */
export function typeDeclarations(variables: Variable[]): string {
  const inputs = variables.filter(({ isInput }) => isInput);
  const results = variables.filter(({ isTopLevel }) => isTopLevel);
  return `/** The top-level variables declared without a value. One that is left out is 0 or false. */
export type Inputs = ${objectType(inputs, "?")};

/** Every top-level variable when the program ends. An int is a bigint only past the safe range. */
export type Variables = ${objectType(results, "")};

export interface RunOptions {
  inputs?: Inputs;
${WRITE_OPTION}
}

${ERROR_TYPE}

export function run(options?: RunOptions): Variables;
`;
}

function objectType(variables: Variable[], modifier: string): string {
  if (variables.length === 0) return modifier ? "Record<string, never>" : "Record<never, never>";
  const fields = variables.map(({ name, valueType }) => {
    const key = isPlainKey(name) ? name : stringSource(name);
    return `  ${key}${modifier}: ${valueType === "log" ? "boolean" : "number | bigint"};\n`;
  });
  return `{\n${fields.join("")}}`;
}
