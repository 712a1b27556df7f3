import { isMainThread } from "node:worker_threads";

// The error is copied from the hooks' thread, which keeps its properties but not its class.
const CODE = "ERR_PROPC_COMPILE";

interface CompileError extends SyntaxError {
  code: typeof CODE;
  forTerminal: string;
}

export function compileError(message: string, forTerminal: string): SyntaxError {
  const error = Object.assign(new SyntaxError(message), { code: CODE, stack: `SyntaxError: ${message}` });
  return Object.defineProperty(error, "forTerminal", { value: forTerminal });
}

/** Where Node is about to die of a compile error, shows the diagnostics in place of its crash report. */
export function reportUncaughtCompileErrors(): void {
  if (!isMainThread) return;
  process.on("uncaughtExceptionMonitor", (thrown: unknown) => {
    const error = thrown as Partial<CompileError> | null | undefined;
    if (error?.code !== CODE) return;
    if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback())
      return;
    console.error(error.forTerminal ?? error.message);
    process.exit(1);
  });
}
