import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";
import { write } from "./write.js";

export async function bundleLibrary(): Promise<void> {
  await build({
    entryPoints: { index: "src/index.ts", logic: "src/logic/index.ts" },
    outdir: "dist",
    chunkNames: "shared-[hash]",
    splitting: true,
    bundle: true,
    packages: "external",
    format: "esm",
    target: "es2023",
    charset: "utf8",
  });
}

/** One script with its dependencies inside, and its code cache, which is what Node starts fastest. */
export async function bundleCommand(): Promise<void> {
  const forNode = { bundle: true, platform: "node", format: "cjs", target: "node20.19" } as const;
  const { metafile } = await build({
    ...forNode,
    entryPoints: ["cli/main.ts"],
    outfile: "dist/command.js",
    banner: { js: "(function (require, __dirname) {" },
    footer: { js: "})" },
    alias: {
      "node:child_process": "./.config/build/lazy-child-process.cjs",
      "ohm-js": "./.config/build/ohm-kernel.js",
    },
    external: ["logic-solver"],
    supported: { "dynamic-import": false },
    minify: true,
    metafile: true,
  });
  await build({
    ...forNode,
    entryPoints: ["cli/launch.ts"],
    outfile: "dist/propc.cjs",
    banner: { js: "#!/usr/bin/env node" },
  });
  chmodSync("dist/propc.cjs", 0o755);
  write("dist/THIRD-PARTY-LICENSES.txt", licensesOfBundled(metafile));

  const typicalRun = ["dist/propc.cjs", "run", "fixtures/examples/modus-tollens.prop"];
  execFileSync(process.execPath, ["-r", "./.config/build/save-code-cache.cjs", ...typicalRun]);
}

function licensesOfBundled({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      if (!file) throw new Error(`${folder} has no licence file.`);
      return `${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
    })
    .join("\n\n");
}
