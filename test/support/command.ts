import { join, resolve } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

export const ROOT = resolve(import.meta.dirname, "../..");
export const PROPC = join(ROOT, "dist/propc.cjs");

const { port1, port2: port } = new MessageChannel();
const isDone = new Int32Array(new SharedArrayBuffer(4));
let thread;

/** Whether a call neither reads standard input, nor runs a program, nor stays. */
export const needsNoProcess = (args) =>
  !args.some((word) => /^(run|verify|lsp|playground|--watch|-|\/(dev|proc)\/.*)$/.test(word));

/** The status of such a call, and what it prints on each stream and on both. */
export function callInProcess(folder, args) {
  thread ??= new Worker(join(import.meta.dirname, "command-thread.js"), {
    workerData: { launcher: PROPC, port, isDone },
    transferList: [port],
    // No more than a process has.
    resourceLimits: { stackSizeMb: 1 },
  });
  thread.unref();
  process.chdir(folder);
  isDone[0] = 0;
  port1.postMessage(args);
  const waited = Atomics.wait(isDone, 0, 0, 120_000);
  process.chdir(ROOT);
  if (waited === "timed-out") throw new Error(`propc ${args.join(" ")} did not end.`);
  const { status, printed, error } = receiveMessageOnPort(port1).message;
  if (error) throw error;
  const textOf = (...streams) =>
    printed.flatMap(({ stream, text }) => (streams.includes(stream) ? text : [])).join("");
  return { status, stdout: textOf("stdout"), stderr: textOf("stderr"), both: textOf("stdout", "stderr") };
}
