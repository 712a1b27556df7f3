import ts from "typescript";

const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  skipDefaultLibCheck: true,
};
const host = ts.createCompilerHost(options);
const libraries = new Map();

function getSourceFile(path, ...rest) {
  if (!path.startsWith(host.getDefaultLibLocation())) return host.getSourceFile(path, ...rest);
  if (!libraries.has(path)) libraries.set(path, host.getSourceFile(path, ...rest));
  return libraries.get(path);
}

/** What `tsc --strict` says about a file and all that it imports. */
export const typeErrorsIn = (path) =>
  ts.formatDiagnostics(
    ts.getPreEmitDiagnostics(ts.createProgram([path], options, { ...host, getSourceFile })),
    host,
  );
