// Runs the built command again and again, in a thread, so that a test can wait for it without `await`.
import fs from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInThisContext } from "node:vm";
import { workerData } from "node:worker_threads";

const { launcher, port, isDone } = workerData;
const command = {};
let printed;

const { writeSync } = fs;
fs.writeSync = (descriptor, bytes, ...rest) => {
  if (descriptor !== 1) return writeSync(descriptor, bytes, ...rest);
  printed.push({ stream: "stdout", text: bytes.toString() });
  return bytes.length;
};
console.error = (text) => printed.push({ stream: "stderr", text: `${text}\n` });

port.on("message", async (args) => {
  [printed, process.exitCode, process.argv] = [[], 0, [process.execPath, launcher, ...args]];
  try {
    if (!command.exports) {
      const script = fs.readFileSync(join(dirname(launcher), "command.js"), "utf8");
      runInThisContext(script)(command, createRequire(launcher), dirname(launcher));
    }
    await command.exports.main();
    port.postMessage({ status: process.exitCode, printed });
  } catch (error) {
    port.postMessage({ error });
  }
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
});
