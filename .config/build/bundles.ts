import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { basename, dirname } from "node:path";
import { build, type Plugin } from "esbuild";
import { licensesOfBundled } from "./licenses.js";
import { write } from "./write.js";

const NODE_ENTRIES = {
  register: "src/integrations/loader/register.ts",
  "loader-hooks": "src/integrations/loader/hooks.ts",
  plugin: "src/integrations/plugin/index.ts",
};

/** What only some calls need. Each has a file of its own, so that none slows the start. */
const COMMAND_PARTS = {
  lsp: "src/integrations/lsp/server.ts",
  playground: "src/integrations/playground/server.ts",
  watch: "src/integrations/watch/index.ts",
  "logic-solver": "logic-solver/minisat_wrapper.js",
};

const partsStayApart: Plugin = {
  name: "parts-stay-apart",
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/src\/integrations\/|^logic-solver\// }, ({ path }) => ({
      path: `./${path.split("/").at(-2)}.cjs`,
      external: true,
    })),
};

/** Stands in for each of these languages until the command uses it. */
const languagesStayApart = (names: string[]): Plugin => ({
  name: "languages-stay-apart",
  setup: ({ onLoad, onResolve }) => {
    onResolve({ filter: /^\.\/\w+\.cjs$/ }, ({ path, importer }) =>
      importer.includes("node_modules") ? undefined : { path, external: true },
    );
    onLoad({ filter: new RegExp(`src.(${names.join("|")}).index\\.ts$`) }, ({ path }) => {
      const name = basename(dirname(path));
      return {
        contents: `export const ${name} = new Proxy({}, { get: (_, key) => require("./${name}.cjs").${name}[key] });`,
      };
    });
  },
});

export async function bundleLibrary(): Promise<void> {
  await build({
    entryPoints: { index: "src/index.ts", logic: "src/logic/index.ts", ...NODE_ENTRIES },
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

/**
 * One script and its code cache, which is what Node starts fastest. Every dependency is inside it or its parts,
 * because a global install from git leaves a package without its own.
 */
export async function bundleCommand(languages: string[]): Promise<void> {
  const others = languages.filter((name) => name !== "prop");
  const ohmKernel = { "ohm-js": "./.config/build/ohm-kernel.js" };
  const forNode = { bundle: true, platform: "node", format: "cjs", target: "node20.19" } as const;
  const { metafile } = await build({
    ...forNode,
    entryPoints: ["cli/main.ts"],
    outfile: "dist/command.js",
    banner: { js: "(function (require, __dirname) {" },
    footer: { js: "})" },
    alias: {
      "node:child_process": "./.config/build/lazy-child-process.cjs",
      ...ohmKernel,
    },
    supported: { "dynamic-import": false },
    plugins: [partsStayApart, languagesStayApart(others)],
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
  const parts = await build({
    ...forNode,
    entryPoints: {
      ...COMMAND_PARTS,
      ...Object.fromEntries(others.map((name) => [name, `src/${name}/index.ts`])),
    },
    alias: ohmKernel,
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    metafile: true,
  });
  write("dist/THIRD-PARTY-LICENSES.txt", licensesOfBundled(metafile, parts.metafile));

  const typicalRun = ["dist/propc.cjs", "run", "fixtures/examples/modus-tollens.prop"];
  execFileSync(process.execPath, ["-r", "./.config/build/save-code-cache.cjs", ...typicalRun]);
}
