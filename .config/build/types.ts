import { cpSync } from "node:fs";
import ts from "typescript";
import { LIBRARY_ENTRIES } from "./bundles.js";
import { write } from "./write.js";

export function emitLibraryTypes(languages: string[]): void {
  const program = ts.createProgram(
    [...Object.values(LIBRARY_ENTRIES), ...languages.map((name) => `runtime/${name}.ts`)],
    {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
      stripInternal: true,
      rootDir: ".",
      outDir: "dist/types",
    },
  );
  if (program.emit().emitSkipped) throw new Error("The library's types could not be written: run tsc.");
  // TypeScript takes a declaration's module system from the nearest package.json.
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  write("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}
