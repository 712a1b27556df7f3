import { chmodSync, readdirSync, readFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";
import { write } from "./write.js";

export async function bundleLibrary(): Promise<void> {
  await build({
    entryPoints: ["src/index.ts"],
    outfile: "dist/index.js",
    bundle: true,
    packages: "external",
    format: "esm",
    target: "es2023",
    charset: "utf8",
  });
}

/** One CommonJS file with its dependencies inside, which is what Node starts fastest. */
export async function bundleCommand(): Promise<void> {
  const { metafile } = await build({
    entryPoints: ["cli/main.ts"],
    outfile: "dist/propc.cjs",
    banner: { js: "#!/usr/bin/env node" },
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20.19",
    metafile: true,
  });
  chmodSync("dist/propc.cjs", 0o755);
  write("dist/THIRD-PARTY-LICENSES.txt", licensesOfBundled(metafile));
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
