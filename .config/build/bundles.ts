import { chmodSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { build, type Plugin } from "esbuild";
import { withAsciiPatterns } from "./ascii.js";
import { licensesOfBundled } from "./licenses.js";
import { write } from "./write.js";

/** What the package exports, besides the runtimes. */
export const LIBRARY_ENTRIES = {
  index: "src/index.ts",
  logic: "src/logic.ts",
  plugin: "src/integrations/plugin/index.ts",
  register: "src/integrations/loader/register.ts",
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
  const { metafile } = await build({
    entryPoints: { ...LIBRARY_ENTRIES, "loader-hooks": "src/integrations/loader/hooks.ts" },
    outdir: "dist",
    chunkNames: "shared-[hash]",
    splitting: true,
    bundle: true,
    packages: "external",
    format: "esm",
    target: "es2023",
    charset: "utf8",
    metafile: true,
  });
  for (const name of Object.keys(LIBRARY_ENTRIES))
    write(`dist/${name}.cjs`, commonJsFacade(name, metafile.outputs[`dist/${name}.js`]?.exports ?? []));
}

/**
 * Node can require an ES module, but under `node16` TypeScript allows that only through a CommonJS file.
 * Each export is named, for the tools that find them without running it.
 */
const commonJsFacade = (name: string, exported: string[]): string =>
  [
    `const library = require("./${name}.js");`,
    'Object.defineProperty(exports, "__esModule", { value: true });',
    ...exported.map((each) => `exports.${each} = library.${each};`),
    "",
  ].join("\n");

/**
 * One script, so that one code cache holds it all. Every dependency is inside it or its parts,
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
    banner: { js: "(function (module, require, __dirname) {" },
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
  write("dist/command.js", withAsciiPatterns(readFileSync("dist/command.js", "utf8")));
  await build({
    ...forNode,
    entryPoints: ["cli/start/launch.ts"],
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
}
