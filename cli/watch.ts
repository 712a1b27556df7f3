import { existsSync } from "node:fs";
import { watch } from "../src/integrations/watch/index.js";
import { CallError, EXIT_WRONG_CALL, exitWithAtLeast } from "./io/exit.js";
import { readSource, STANDARD_INPUT, statSource } from "./io/read.js";
import { isStream } from "./io/write.js";

export async function watchCompile(path: string, output: string | undefined): Promise<void> {
  await requireWatchable(path);
  if (output === undefined || output === "-" || isStream(output)) {
    throw new CallError(
      "--watch needs a file to write the module to",
      `add -o out.js, or run the program on each save with \`propc run --watch ${path}\``,
    );
  }
  // A compile that was stopped could leave its temporary files behind.
  await repeatCall([path], false);
}

/** For the commands that write no file. */
export async function watchCommand(paths: string[]): Promise<void> {
  for (const path of paths) await requireWatchable(path);
  await repeatCall(paths, true);
}

async function requireWatchable(path: string): Promise<void> {
  const hint = "save the program in a file, and give that file's name";
  if (path === STANDARD_INPUT) throw new CallError("--watch cannot watch standard input", hint);
  if (existsSync(path) && !statSource(path).isFile()) {
    throw new CallError(`--watch cannot watch ${path}, which is not a file`, hint);
  }
  await readSource(path).catch((error: CallError) => {
    throw new CallError(error.message, error.hint ?? hint);
  });
}

async function repeatCall(files: string[], isInterruptible: boolean): Promise<void> {
  const words = process.argv.slice(1);
  const endOfOptions = words.includes("--") ? words.indexOf("--") : words.length;
  const nodeArguments = words.filter((word, index) => word !== "--watch" || index > endOfOptions);
  await watch({ files, nodeArguments, isInterruptible, hopelessStatus: EXIT_WRONG_CALL });
  exitWithAtLeast(EXIT_WRONG_CALL);
}
