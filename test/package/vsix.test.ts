import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { extensions } from "propc";
import { connect } from "../support/lsp-client.js";
import { folderWith, ROOT } from "../support/run.js";

test("the VS Code extension holds all that its manifest names, and a server that runs on its own", async () => {
  execSync("npx tsx .config/build/vsix.ts", { cwd: ROOT, stdio: "pipe" });
  const folder = folderWith(unzipSync(readFileSync(join(ROOT, "out/propc.vsix"))));
  const { main, contributes } = JSON.parse(folder.read("extension/package.json"));
  expect(contributes.languages.flatMap((language) => language.extensions)).toEqual(
    expect.arrayContaining([...extensions, ".proof"]),
  );
  const named = [
    main,
    ...contributes.grammars.map(({ path }) => path),
    ...contributes.languages.flatMap(({ configuration }) => configuration ?? []),
  ];
  expect(folder.list("extension")).toEqual(expect.arrayContaining(named.map((path) => path.slice(2))));

  const editor = await connect([folder.path("extension/server.cjs"), "--stdio"]);
  expect(await editor.open("x = 1;")).toMatchObject([{ code: "undeclared-variable" }]);
  const prover = await connect([folder.path("extension/server.cjs"), "--stdio"], "file:///a.proof");
  expect(await prover.open("P :PR\nQ :R 1")).toMatchObject([{ code: "wrong-step" }]);
}, 600_000);
