import { readFile } from "node:fs/promises";
import { compile, extensions, type CompileResult } from "../../index.js";

/** A regular expression's text, for any of the extensions that propc compiles. */
export const ANY_EXTENSION = `\\.(?:${extensions.map((extension) => extension.slice(1)).join("|")})`;

/** A module's last line runs it if Node was started on it. In a bundle that would mean the application. */
const SELF_START = /^.*\bimport\.meta\.url\);\n$(?![^])/m;

export async function compileFile(path: string): Promise<CompileResult & { bytes: Uint8Array }> {
  const bytes = await readFile(path);
  const result = compile(bytes, { filename: path, sourceMap: true });
  return result.ok ? { ...result, code: result.code.replace(SELF_START, ""), bytes } : { ...result, bytes };
}
