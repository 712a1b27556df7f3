import { expect, test } from "vitest";
import { compile, formatDiagnostics } from "../src/index.js";
import { fixturesIn, folderWith } from "./support/run.js";

test.each([...fixturesIn("prop/run"), ...fixturesIn("examples")])(
  "runs $name",
  async ({ name, source, beside }) => {
    const folder = folderWith({ [name]: source });
    expect(folder.propc(name, "-o", "out.js").status).toBe(0);
    const { status, stdout, stderr } = folder.node("out.js");
    await expect(folder.read("out.js")).toMatchFileSnapshot(beside(".js"));
    await expect(stdout + (status === 0 ? stderr : `[exit ${status}]\n${stderr}`)).toMatchFileSnapshot(
      beside(".txt"),
    );

    expect(folder.propc("run", name)).toMatchObject({ status, stdout });
    folder.propc(name, "-o", "inline.cjs", "--runtime", "inline");
    expect(folder.node("inline.cjs")).toEqual({ status, stdout, stderr });
  },
);

test.each(fixturesIn("prop/errors"))("reports $name", async ({ name, source, beside }) => {
  const { diagnostics } = compile(source, { filename: name });
  await expect(formatDiagnostics(diagnostics, source)).toMatchFileSnapshot(beside(".txt"));
});

test.each(fixturesIn("examples"))("has nothing to say about $name", ({ source }) => {
  expect(compile(source).diagnostics).toEqual([]);
});
