// fixtures/released holds modules as a release compiled them, and what they printed. They are never rewritten.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "propc";
import { fixturesIn, folderWith, LANGUAGES, ROOT } from "./support/run.js";

const RELEASE = "released/0.1.0";
const MODULES = fixturesIn(RELEASE, [".mjs", ".cjs"]);

function runOnTodaysRuntime({ name, source }, input) {
  const module = name.endsWith(".mjs") ? "esm" : "cjs";
  const folder = folderWith({ [name]: source });
  for (const filename of Object.values(LANGUAGES)) {
    const { runtimeFile } = compile("", { filename, module, runtime: "file" });
    folder.write(runtimeFile.name, runtimeFile.code);
  }
  return folder.spawn(process.execPath, [name], { input });
}

test.each(MODULES)("$name prints what it did", (module) => {
  const input = existsSync(module.beside(".in")) ? readFileSync(module.beside(".in")) : "";
  const { status, stdout, stderr } = runOnTodaysRuntime(module, input);
  expect(`${stdout}[exit ${status}]\n${stderr}`).toBe(readFileSync(module.beside(".txt"), "utf8"));
});

test("a kb module without the text of its rules says so to `print`", () => {
  const module = MODULES.find(({ name }) => name === "circuit.mjs");
  expect(runOnTodaysRuntime(module, "print")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error\[invalid-command\]: .* compile them again\n$/),
  });
});

test.each(Object.keys(LANGUAGES))("the %s runtime keeps every export", async (language) => {
  const released = JSON.parse(readFileSync(join(ROOT, "fixtures", RELEASE, "exports.json"), "utf8"));
  const runtime = await import(join(ROOT, `dist/runtime/${language}.mjs`));
  expect(Object.keys(runtime)).toEqual(expect.arrayContaining(released[language].split(" ")));
});
