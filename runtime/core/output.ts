import { PropError } from "./errors.js";

export interface Output {
  write(text: string): void;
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
  if (fs.fstatSync(1).isCharacterDevice() && process.stdout.isTTY) return streamOutput();

  // Lines go out at once, until they come so fast that batching them pays.
  let pending = "";
  let unbatchedLines = 1000;
  let flushedAt = Date.now();
  function flush(): void {
    // The text is kept until it is out, in case the stack overflows on the way.
    writeAll(Buffer.from(pending));
    pending = "";
    if (Date.now() - flushedAt > 50) unbatchedLines = 1000;
    flushedAt = Date.now();
  }
  function write(text: string): void {
    pending += text;
    if (unbatchedLines-- > 0 || pending.length > 16384) flush();
  }
  return { write, flush };
}

function streamOutput(): Output {
  return { write: (text) => void process.stdout.write(text) };
}

/** A program never yields to the event loop, so it has to wait for a slow reader here. */
function writeAll(bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += process.getBuiltinModule("node:fs").writeSync(1, bytes, written);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!code) throw error;
      if (code !== "EAGAIN") {
        const kind = /^(EPIPE|ECONNRESET|EOF)$/.test(code) ? "output-closed" : "output-failed";
        throw new PropError(kind, `cannot write the output: ${message}`);
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
