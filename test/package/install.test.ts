import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { startPlayground } from "../support/browser.js";
import { chainOf } from "../support/formulas.js";
import { cloneInto, pack, runIn } from "../support/npm.js";
import { folderWith, ROOT, succeeds } from "../support/run.js";

const PROGRAM = 'n : int;\nexhibit("%d", n * 2);\n';

const ORIGINS = {
  tarball: pack,
  git(folder) {
    const git = (...args) =>
      runIn(folder, "clone", "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
    git("init");
    git("add", ".");
    git("commit", "--no-gpg-sign", "-m", "Copy the package");
    return `git+${pathToFileURL(folder.path("clone"))}`;
  },
};

test.each(Object.keys(ORIGINS))(
  "installs from a %s, locally and globally",
  async (origin) => {
    const folder = folderWith({ "app/package.json": "{}", "app/a.prop": PROGRAM, "bare/a.prop": PROGRAM });
    cloneInto(folder);
    const install = ["install", "--prefer-offline", "--no-audit", ORIGINS[origin](folder)];

    runIn(folder, "bare", "npm", ...install, "--global", "--prefix", folder.path("global"));
    runIn(folder, "bare", folder.path("global/bin/propc"), "a.prop", "-o", "out.js");
    expect(folder.node("bare/out.js", "n=21")).toEqual(succeeds("42\n"));

    expect(
      runIn(folder, "bare", folder.path("global/bin/propc"), "table", "--verdict", chainOf(40, "or")),
    ).toContain("contingent");

    runIn(folder, "app", "npm", ...install);
    for (const output of ["out.js", "out.mjs"]) {
      runIn(folder, "app", "node_modules/.bin/propc", "a.prop", "-o", output, "--runtime", "package");
      expect(folder.node(`app/${output}`, "n=4")).toEqual(succeeds("8\n"));
    }

    expect(runIn(folder, "app", "node", "--import", "propc/register", "a.prop", "n=5")).toBe("10\n");
    const playground = await startPlayground(folder.path("global/bin/propc"));
    const page = await fetch(playground.address).finally(playground.stop);
    expect(page.status).toBe(200);

    folder.write(
      "app/library.mts",
      `import { compile, type Diagnostic } from "propc";
     import { prove } from "propc/logic";
     import propc from "propc/plugin";
     propc.rollup().name satisfies string;
     const diagnostics: Diagnostic[] = compile("x = 1;").diagnostics;
     const proof = await prove(Array.from({ length: 40 }, (_, index) => "x" + index).join(" or "));
     console.log(diagnostics[0].code, proof.ok && proof.valid);`,
    );
    runIn(
      folder,
      "app",
      "node",
      join(ROOT, "node_modules/typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "library.mts",
    );
    expect(folder.node("app/library.mjs")).toEqual(succeeds("undeclared-variable false\n"));

    folder.write("bare/b.prop", "n : int; assert(n * n >= n);");
    // npm gives a global install from git none of its dependencies, so this does as the error then advises.
    if (origin === "git")
      runIn(folder, "bare", "npm", ...install.with(-1, "z3-solver"), "-g", "--prefix", folder.path("global"));
    expect(runIn(folder, "bare", folder.path("global/bin/propc"), "verify", "b.prop")).toContain("1 proved");
    for (const library of ['Promise.resolve(require("propc/logic"))', 'import("propc/logic")']) {
      const script = `${library}.then((m) => m.verify("n : int; assert(n * n >= n);")).then((r) => console.log(r.verdict))`;
      expect(runIn(folder, "app", "node", "-e", script)).toBe("proved\n");
    }
    expect(runIn(folder, "app", "node", "-p", 'require("propc").compile("").ok')).toBe("true\n");
  },
  600_000,
);
