import { PropError } from "./errors.js";
import { Argument } from "./inputs.js";
import { standardOutput } from "./output.js";
import type { Run } from "./run.js";

/** Runs the program when the module at `url` is the one that Node was started on. */
export function runIfMain(run: Run, url: string | undefined): void {
  if (!url?.startsWith("file:") || !globalThis.process?.getBuiltinModule) return;
  const script = process.argv[1];
  if (/\/\[eval1\]$/.test(decodeURI(url))) return runAsScript(run);
  if (!script || !isSameFile(script, url)) return;
  // Once bundled into an application, the module has that one's URL but is not what it exports.
  import(/* @vite-ignore */ /* webpackIgnore: true */ url).then(
    (main) => main.run === run && runAsScript(run),
    () => {},
  );
}

function isSameFile(script: string, url: string): boolean {
  const { realpathSync } = process.getBuiltinModule("node:fs");
  const { resolve } = process.getBuiltinModule("node:module").createRequire(url);
  try {
    return !/[?#]/.test(url) && realpathSync(resolve(script)) === realpathSync(new URL(url));
  } catch {
    return false;
  }
}

export function runAsScript(run: Run): void {
  const error = runWithArguments(run, process.argv.slice(2));
  if (error) console.error(describeError(error));
}

export function describeError({ code, message, file, line, column, hint }: PropError): string {
  const place = line ? `\n --> ${file}:${line}:${column}` : "";
  return `error[${code}]: ${message}${place}${hint ? `\nhint: ${hint}` : ""}`;
}

/** Takes inputs written `name=value`, sets the exit status, and returns the error to show, if any. */
export function runWithArguments(run: Run, words: string[]): PropError | undefined {
  const output = standardOutput();
  try {
    try {
      run({ inputs: Object.fromEntries(words.map(readArgument)), write: output.write });
    } finally {
      output.flush?.();
    }
  } catch (error) {
    if (!(error instanceof PropError)) throw error;
    if (error.code === "output-closed") return;
    process.exitCode = error.code === "output-failed" ? 2 : 1;
    return error;
  }
}

function readArgument(word: string): [string, Argument] {
  const equals = word.indexOf("=");
  if (equals > 0) return [word.slice(0, equals), new Argument(word.slice(equals + 1))];
  const hint = "write inputs as name=value, without spaces";
  throw new PropError("invalid-input", `cannot read the input ${JSON.stringify(word)}`, hint);
}
