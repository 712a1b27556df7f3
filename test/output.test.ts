import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith, succeeds } from "./support/run.js";

const COUNT = 'i : int;\nfor (i = 0; i < 100000; i = i + 1) { exhibit("é %d", i); }\n';
const COUNTED = Array.from({ length: 100_000 }, (_, index) => `é ${index}\n`).join("");

function compiled(source) {
  const folder = folderWith({ "a.prop": source });
  folder.propc("a.prop", "-o", "out.js");
  return folder;
}

describe.each(["node out.js", "propc run a.prop"])("%s", (command) => {
  test("gets everything through a slow pipe, in order", () => {
    expect(compiled(COUNT).shell(`${command} | (sleep 0.5; cat)`)).toEqual(succeeds(COUNTED));
  });

  test("prints its output before its error", () => {
    const { stdout } = compiled(`${COUNT}i = 1 / 0;`).shell(`${command} 2>&1 | (sleep 0.5; cat)`);
    expect(stdout.slice(0, COUNTED.length)).toBe(COUNTED);
    expect(stdout.slice(COUNTED.length)).toMatch(/^error\[division-by-zero\].*\n --> a\.prop:3:7\n/);
  });

  test("ends quietly when the pipe closes", () => {
    const folder = compiled('while (verum) { exhibit("again"); }');
    expect(folder.shell(`set -o pipefail; ${command} | head -1`)).toEqual(succeeds("again\n"));
  });

  test.runIf(process.platform === "linux")("says so when the disk is full", () => {
    const { status, stderr } = compiled(COUNT).shell(`${command} > /dev/full`);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^error\[output-failed\]/);
  });
});

test("a line arrives while the program is still running", async () => {
  const folder = compiled('exhibit("started"); while (verum) {}');
  const child = spawn(process.execPath, [folder.path("out.js")]);
  onTestFinished(() => void child.kill());
  expect(String(await once(child.stdout, "data"))).toBe("started\n");
});

test("a host's own output stays in order with the program's", () => {
  const folder = compiled(COUNT);
  folder.write(
    "host.mjs",
    'import { run } from "./out.js"; console.log("x".repeat(1e6)); run(); console.log("end");',
  );
  expect(folder.shell("node host.mjs | (sleep 0.5; cat)")).toEqual(
    succeeds(`${"x".repeat(1e6)}\n${COUNTED}end\n`),
  );
});
