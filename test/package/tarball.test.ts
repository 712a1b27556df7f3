import { isUtf8 } from "node:buffer";
import { cpSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chainOf } from "../support/formulas.js";
import { cloneInto, pack, runIn } from "../support/npm.js";
import { folderWith, LANGUAGES, ROOT, succeeds } from "../support/run.js";

const NODE_PACKAGE = `node-linux-${process.arch}`;
const ENTRIES = [".", "logic", "plugin", "register", "runtime"].concat(
  Object.keys(LANGUAGES).map((name) => `runtime/${name}`),
);

/** Packs the present build, so that one Node has built what another runs. */
function packBuild(folder) {
  cloneInto(folder);
  cpSync(join(ROOT, "dist"), folder.path("clone/dist"), { recursive: true });
  runIn(folder, "clone", "npm", "pkg", "delete", "scripts.prepare");
  return pack(folder);
}

const install = (folder, ...packages) =>
  runIn(folder, ".", "npm", "install", "--prefer-offline", "--no-audit", ...packages);

/** The `latest` tag need not be on the highest version, since several lines of Node are released at once. */
const newestNode = (folder) =>
  JSON.parse(runIn(folder, ".", "npm", "view", NODE_PACKAGE, "versions", "--json"))
    .filter((version) => /^[\d.]+$/.test(version))
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .at(-1);

test("the tarball holds only text, and so no code cache", () => {
  const folder = folderWith();
  runIn(folder, ".", "tar", "-xzf", packBuild(folder));
  const files = runIn(folder, "package", "find", ".", "-type", "f").trim().split("\n");
  const isBinary = (name) => !isUtf8(readFileSync(folder.path(`package/${name}`)));
  expect(files).toContain("./dist/command.js");
  expect(files.filter((name) => !name.endsWith(".png") && isBinary(name))).toEqual([]);
});

test.runIf(process.platform === "linux").each(["20.19.0", "newest"])(
  "the packed command runs on Node %s",
  (wanted) => {
    const folder = folderWith({
      "package.json": "{}",
      "a.prop": 'n : int;\nexhibit("%d", 84 / n);\nexhibit("done");\n',
      "host.mjs": 'import { run } from "./a.prop"; run();',
    });
    const version = wanted === "newest" ? newestNode(folder) : wanted;
    install(folder, packBuild(folder), `${NODE_PACKAGE}@${version}`);
    const env = { XDG_CACHE_HOME: folder.path("cache") };
    const node = (...args) =>
      folder.spawn(folder.path(`node_modules/${NODE_PACKAGE}/bin/node`), args, { env });
    const propc = (...args) => node("node_modules/.bin/propc", ...args);
    const caches = () =>
      folder.list("cache/propc").map((name) => statSync(folder.path(`cache/propc/${name}`)).mtimeMs);
    const answer = succeeds("42\ndone\n");
    expect(node("--version")).toEqual(succeeds(`v${version}\n`));

    expect(propc("run", "a.prop", "n=2")).toEqual(answer);
    const saved = caches();
    expect(saved).toHaveLength(1);
    expect(propc("run", "a.prop", "n=2")).toEqual(answer);
    expect(propc("a.prop", "-o", "out.js")).toEqual(succeeds(""));
    expect(node("out.js", "n=2")).toEqual(answer);
    expect(propc("table", "--verdict", chainOf(40, "or")).stdout).toContain("contingent");
    expect(caches(), "V8 accepts the cache").toEqual(saved);

    expect(node("--import", "propc/register", "a.prop", "n=2")).toEqual(answer);
    const { stderr } = node("--import", "propc/register", "--enable-source-maps", "host.mjs");
    expect(new Set(stderr.match(/a\.prop:\d+/g))).toEqual(new Set(["a.prop:2"]));
    expect(node("-p", 'require("propc").compile("").ok')).toEqual(succeeds("true\n"));
  },
  600_000,
);

test("the command and the library mark the packed example, which has a program", () => {
  const [sheet, answers] = ["sheet", "answers"].map(
    (name) => `node_modules/propc/fixtures/exercises/${name}.yaml`,
  );
  const marking = `mark(readFileSync("${sheet}"), readFileSync("${answers}"))
    .then(({ total, marks }) => console.log(total, marks[7].feedback));`;
  const folder = folderWith({
    "package.json": "{}",
    "main.mjs": `import { readFileSync } from "node:fs"; import { mark } from "propc/logic"; ${marking}`,
    "main.cjs": `const { readFileSync } = require("node:fs"), { mark } = require("propc/logic"); ${marking}`,
  });
  install(folder, packBuild(folder));
  const feedback = 'With cars=30, the program prints "2 crossings" as line 1, which should be "3 crossings".';
  expect(runIn(folder, ".", "node_modules/.bin/propc", "mark", sheet, answers)).toContain(feedback);
  for (const main of ["main.mjs", "main.cjs"]) expect(folder.node(main)).toEqual(succeeds(`9 ${feedback}\n`));
}, 600_000);

test("every export has the right types, for node16 and for bundlers", () => {
  const folder = folderWith();
  const attw = [join(ROOT, "node_modules/.bin/attw"), packBuild(folder), "--no-definitely-typed"];
  runIn(folder, ".", ...attw, "--profile", "node16", "--entrypoints", ...ENTRIES);
});

test("a CommonJS project in TypeScript can use every export", () => {
  const folder = folderWith({
    "package.json": "{}",
    "main.cts": `import { compile } from "propc";
      import { prove } from "propc/logic";
      import propc from "propc/plugin";
      import "propc/register";
      import { showLog } from "propc/runtime";
      prove("p or not p").then(({ ok }) => console.log(compile("").ok, propc.rollup().name, showLog(ok)));`,
  });
  install(folder, packBuild(folder));
  runIn(folder, ".", join(ROOT, "node_modules/.bin/tsc"), "--strict", "--module", "node16", "main.cts");
  expect(folder.node("main.cjs")).toEqual(succeeds("true propc verum\n"));
}, 600_000);
