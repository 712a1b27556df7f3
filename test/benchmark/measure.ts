import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");
export const node = (...args) => [process.execPath, ...args];
export const propc = (...args) => node(join(ROOT, "dist/propc.cjs"), ...args);

const folder = mkdtempSync(join(tmpdir(), "propc-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

// Loading extra certificates adds a fixed cost to every Node process, which would flatter the ratios.
const env = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_OPTIONS: undefined,
  NODE_DISABLE_COMPILE_CACHE: undefined,
  XDG_CACHE_HOME: folder,
};

export function scratch(name, contents = undefined) {
  if (contents !== undefined) writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

export const run = ([command, ...args]) =>
  execFileSync(command, args, { env, encoding: "utf8", maxBuffer: 2 ** 30 });
export const isInstalled = (command) => !spawnSync(command, ["--version"], { stdio: "ignore" }).error;
export const lastOutput = () => readFileSync(scratch("stdout"), "utf8");

/** Runs a whole process with its output going to a file. */
export function timeOnce([command, ...args], statuses = [0]) {
  const stdout = openSync(scratch("stdout"), "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(command, args, { env, stdio: ["ignore", stdout, "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(stdout);
  if (!statuses.includes(status)) throw new Error(`${command} ${args.join(" ")} failed:\n${stderr}`);
  return {
    seconds,
    digest: createHash("sha256")
      .update(readFileSync(scratch("stdout")))
      .digest("hex"),
  };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The median seconds of each command, over rounds in which they take turns. */
export function race(commands, { rounds = 5, haveOneOutput = true, statuses = [0] } = {}) {
  const results = Array.from({ length: rounds }, () =>
    commands.map((command) => timeOnce(command, statuses)),
  );
  if (haveOneOutput) requireEqual(commands, ...results.flat().map(({ digest }) => digest));
  return commands.map((_, index) => median(results.map((round) => round[index].seconds)));
}

export function requireEqual(what, ...outputs) {
  if (new Set(outputs).size > 1) throw new Error(`The outputs differ: ${what}`);
}

/** The peak resident memory of a Node command. */
export function peakMegabytes([command, ...args], wrap = (measured) => measured) {
  const report = `require("fs").writeFileSync(${JSON.stringify(scratch("peak"))}, "" + process.resourceUsage().maxRSS)`;
  // Linux counts what the parent held when it forked, so a small shell stands between the two.
  const measured = [command, "-r", scratch("peak.cjs", `process.on("exit", () => ${report});`), ...args];
  timeOnce(["sh", "-c", '"$@"; exit $?', "sh", ...wrap(measured)]);
  return Math.round(Number(readFileSync(scratch("peak"), "utf8")) / 1024);
}

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}x`;
export const duration = (seconds) =>
  seconds < 0.2 ? `${Math.round(seconds * 1000)} ms` : `${seconds.toFixed(2)} s`;
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}
