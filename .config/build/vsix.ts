// Packs the VS Code extension, with the language server inside, into out/propc.vsix.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { licensesOfBundled } from "./licenses.js";
import { write } from "./write.js";

// Fetched when it is needed, because it is large. Later versions do not run on Node 20.
const VSCE = "@vscode/vsce@3.9.2";
const SOURCE = "src/integrations/vscode";
const STAGE = "out/vscode";

const readJson = (path: string): Record<string, unknown> => JSON.parse(readFileSync(path, "utf8"));

rmSync(STAGE, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [`${SOURCE}/extension.ts`],
  outfile: `${STAGE}/extension.cjs`,
  bundle: true,
  minify: true,
  platform: "node",
  external: ["vscode"],
  metafile: true,
});
for (const name of readdirSync(SOURCE).filter((name) => /\..*\.json$/.test(name)))
  cpSync(`${SOURCE}/${name}`, `${STAGE}/${name}`);
cpSync("LICENSE", `${STAGE}/LICENSE`);
cpSync("dist/lsp.cjs", `${STAGE}/lsp.cjs`);
write(`${STAGE}/server.cjs`, 'require("./lsp.cjs").startServer();\n');
write(
  `${STAGE}/THIRD-PARTY-LICENSES.txt`,
  `${readFileSync("dist/THIRD-PARTY-LICENSES.txt", "utf8")}\n\n${licensesOfBundled(metafile)}`,
);

const manifest = readJson(`${SOURCE}/manifest.json`);
write(`${STAGE}/README.md`, `# Prop\n\n${manifest.description}.\n`);
write(
  `${STAGE}/package.json`,
  JSON.stringify(
    { ...manifest, version: readJson("package.json").version, files: readdirSync(STAGE) },
    null,
    2,
  ),
);

execSync(`npx --yes ${VSCE} package --no-dependencies --allow-missing-repository --out ../propc.vsix`, {
  cwd: STAGE,
  stdio: "inherit",
});
