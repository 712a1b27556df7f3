import { batchedOutput } from "./batch.js";
import { writeAll } from "./blocking.js";
import { isInWorker } from "./host.js";

export interface Output {
  write(text: string): void;
  /** Returns once all that was written is out. */
  flush?(): void;
}

/** The caller's `write`, or else standard output. If text is queued there, the program's queues behind it. */
export function outputTo(write?: (text: string) => void): Output {
  if (write) return { write: (text) => write(text) };
  return globalThis.process?.stdout?.writableLength ? streamOutput() : standardOutput();
}

export function standardOutput(): Output {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs) return { write: (text) => console.log(text.replace(/\n$/, "")) };
  if (isInWorker() || (fs.fstatSync(1).isCharacterDevice() && process.stdout.isTTY)) return streamOutput();

  // Text goes out at once, until it comes so fast that batching pays.
  let batch: Output | undefined;
  let writes = 0;
  let countedSince = Date.now();
  function write(text: string): void {
    if (batch) return batch.write(text);
    writeAll(text);
    if (++writes % 2000 > 0) return;
    if (Date.now() - countedSince < 200 && globalThis.SharedArrayBuffer) batch = batchedOutput();
    countedSince = Date.now();
  }
  return { write, flush: () => batch?.flush?.() };
}

function streamOutput(): Output {
  const stream = process.stdout as typeof process.stdout & Record<symbol, () => void>;
  // A `Worker`'s stream holds text back until its event loop turns. This is how Node empties it on exit.
  const sendHeld = Object.getOwnPropertySymbols(Object.getPrototypeOf(stream)).find(
    (key) => key.description === "kStdioWantsMoreDataCallback",
  );
  return {
    write(text) {
      stream.write(text);
      if (sendHeld) stream[sendHeld]?.();
    },
  };
}
