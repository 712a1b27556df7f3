import { cpSync } from "node:fs";
import { relative } from "node:path";
import { expect } from "vitest";
import { ROOT } from "./run.js";

// Settings that `npm run` hands down would steer the installs under test.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_|global_)?prefix|package|lifecycle)/.test(name),
  ),
);

/** What a command prints. It has to succeed. */
export function runIn(folder, cwd, command, ...args) {
  const { status, stdout, stderr } = folder.spawn(command, args, { cwd: folder.path(cwd), env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Copies the project to `clone`, as git would give it. */
export function cloneInto(folder) {
  const filter = (path) => !/^(node_modules|dist|out|\.git)$/.test(relative(ROOT, path));
  cpSync(ROOT, folder.path("clone"), { recursive: true, filter });
}

/** Packs `clone`, and gives the tarball's path. */
export function pack(folder) {
  const name = runIn(folder, "clone", "npm", "pack", "--silent").trim().split("\n").at(-1);
  return folder.path(`clone/${name}`);
}
