/** Node marks the calls that a `Worker` lacks. Loading `worker_threads` to ask would slow every start. */
export function isInWorker(): boolean {
  return "disabled" in process.chdir;
}

/** The words after the script's name. After `node -e` there is no name. */
export function scriptArguments(): string[] {
  const { argv, _eval: code } = process as { argv: string[]; _eval?: string };
  return argv.slice(code && argv[1] !== "-" && !isInWorker() ? 1 : 2);
}
