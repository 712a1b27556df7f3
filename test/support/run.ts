import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { onTestFinished } from "vitest";
import * as runtime from "../../runtime/prop.js";
import { compile, formatDiagnostics } from "../../src/index.js";

export const ROOT = resolve(import.meta.dirname, "../..");
export const PROPC = join(ROOT, "dist/propc.cjs");

/** A folder that holds `files` and lasts until the test ends, with ways to run things in it. */
export function folderWith(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "propc-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name) => join(root, name);
  const write = (name, contents) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  };
  const spawn = (command, args, options = {}) => {
    const settings = { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28, ...options };
    const { status, stdout, stderr } = spawnSync(command, args, settings);
    return { status, stdout, stderr };
  };
  for (const [name, contents] of Object.entries(files)) write(name, contents);
  return {
    root,
    path,
    write,
    spawn,
    read: (name) => readFileSync(path(name), "utf8"),
    list: (name = ".") => readdirSync(path(name)).sort(),
    node: (...args) => spawn(process.execPath, args),
    propc: (...args) => spawn(process.execPath, [PROPC, ...args]),
    shell: (line) => spawn("bash", ["-c", `propc() { node "${PROPC}" "$@"; }; ${line}`]),
  };
}

/** The same, with propc installed in it. */
export function projectWith(files = {}) {
  const folder = folderWith(files);
  mkdirSync(folder.path("node_modules"));
  symlinkSync(ROOT, folder.path("node_modules/propc"));
  return folder;
}

export const succeeds = (stdout) => ({ status: 0, stdout, stderr: "" });

/** The `run` that the program's module exports. */
export function load(source) {
  const { ok, code, diagnostics } = compile(source, { runtime: "package", module: "cjs" });
  if (!ok) throw new Error(formatDiagnostics(diagnostics, source));
  const module = { exports: {} };
  compileFunction(code, ["require", "module", "exports"])(() => runtime, module, module.exports);
  return module.exports.run;
}

export function outputOf(source, inputs = {}) {
  let output = "";
  load(source)({ inputs, write: (text) => (output += text) });
  return output;
}

export const codesOf = (source) => compile(source).diagnostics.map(({ code }) => code);

export function fixturesIn(folder, extension = ".prop") {
  const root = join(ROOT, "fixtures", folder);
  return readdirSync(root)
    .filter((name) => name.endsWith(extension))
    .map((name) => ({
      name,
      source: readFileSync(join(root, name), "utf8"),
      beside: (other) => join(root, name.slice(0, -extension.length) + other),
    }));
}
