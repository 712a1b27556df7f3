import ts from "typescript";

export function emitLibraryTypes(languages: string[]): void {
  const program = ts.createProgram(
    [
      "src/index.ts",
      "src/logic/index.ts",
      "src/integrations/plugin/index.ts",
      ...languages.map((name) => `runtime/${name}.ts`),
    ],
    {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ["node"],
      strict: true,
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
      rootDir: ".",
      outDir: "dist/types",
    },
  );
  if (program.emit().emitSkipped) throw new Error("The library's types could not be written: run tsc.");
}
