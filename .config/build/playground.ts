import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";
import { licensesOfBundled } from "./licenses.js";
import { write } from "./write.js";

const SITE = "src/integrations/playground/site";
const EXAMPLES = "fixtures/examples";

export async function buildPlayground(): Promise<void> {
  const examples = readdirSync(EXAMPLES)
    .filter((name) => !/\.(js|txt)$/.test(name))
    .map((name) => [name, readFileSync(`${EXAMPLES}/${name}`, "utf8")]);
  const { metafile } = await build({
    entryPoints: ["index.html", "icon.svg", "styles.css", "main.ts", "worker.ts"].map(
      (name) => `${SITE}/${name}`,
    ),
    outdir: "dist/playground",
    loader: { ".html": "copy", ".svg": "copy" },
    define: { EXAMPLE_FILES: JSON.stringify(Object.fromEntries(examples)) },
    // The SAT solver asks for these only under Node.
    external: ["fs", "path"],
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    target: "es2023",
    logOverride: { "direct-eval": "silent" },
    metafile: true,
  });
  write("dist/playground/THIRD-PARTY-LICENSES.txt", licensesOfBundled(metafile));
}
