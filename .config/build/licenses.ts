import { readdirSync, readFileSync } from "node:fs";
import type { Metafile } from "esbuild";

/** The licence of every package that went into the bundles. */
export function licensesOfBundled(...bundles: Metafile[]): string {
  const paths = bundles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = paths.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  return [...new Set(folders)]
    .sort()
    .map((folder) => {
      const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
      const { name, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      if (!file && !license) throw new Error(`${folder} states no licence.`);
      const terms = file
        ? readFileSync(`${folder}/${file}`, "utf8")
        : `${license} licence, ${author?.name ?? author}`;
      return `${name}\n\n${terms}`;
    })
    .join("\n\n");
}
