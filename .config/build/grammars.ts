import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as ohm from "ohm-js";
import { write } from "./write.js";

/** Saves each grammar as a recipe, so that nothing has to read its text at start-up. */
export function buildGrammars(languages: string[]): void {
  execSync(
    `ohm generateBundles --esm --withTypes ${languages.map((name) => `grammar/${name}.ohm`).join(" ")}`,
  );
  for (const name of languages) if (name !== "prop") makeLazy(`grammar/${name}.ohm-bundle`);

  // Ohm's own command cannot bundle a grammar that extends one in another file.
  const read = (name: string): string => readFileSync(`grammar/${name}.ohm`, "utf8");
  const grammars = Object.values(ohm.grammars(read("formulas"), { Prop: ohm.grammar(read("prop")) }));
  const recipes = grammars.map(
    (grammar) => `export const ${grammar.name} = makeRecipe(${recipeOf(grammar)});\n`,
  );
  const types = grammars.map(({ name }) => `export const ${name}: import("ohm-js").Grammar;\n`);
  const imports = 'import { makeRecipe } from "ohm-js";\nimport Prop from "./prop.ohm-bundle.js";\n';
  write("grammar/formulas.ohm-bundle.js", imports + recipes.join(""));
  write("grammar/formulas.ohm-bundle.d.ts", types.join(""));
}

const recipeOf = (grammar: ohm.Grammar): string =>
  (grammar as ohm.Grammar & { toRecipe(parent: string): string }).toRecipe(grammar.superGrammar.name);

/** Makes the bundle export a function that builds its grammar, so that importing it costs Prop no time. */
function makeLazy(bundle: string): void {
  const edit = (path: string, from: RegExp, to: string): void =>
    write(path, readFileSync(path, "utf8").replace(from, to));
  edit(`${bundle}.js`, /const result=/, "$&()=>");
  edit(`${bundle}.d.ts`, /declare const grammar: /, "$&() => ");
}
