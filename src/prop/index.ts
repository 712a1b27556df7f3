import type { Language } from "../core/language.js";
import { treeToJson } from "../core/tree-json.js";
import { parse } from "./1-parse/index.js";
import { check } from "./2-check/index.js";
import { inferRanges } from "./3-ranges/index.js";
import { moveInvariants } from "./3-ranges/invariants.js";
import { splitLoops } from "./4-narrow/index.js";
import { lower } from "./5-lower/index.js";
import { typeDeclarations } from "./declarations.js";
import runtime from "./generated/runtime.js";
import { neededInputs } from "./inputs.js";
import { outlineOf } from "./outline.js";
import { tryFixes } from "./repairs.js";

export const prop: Language = {
  analyze(source, memory) {
    const parsed = parse(source, memory);
    const { problems, variables } = check(parsed, source);
    return {
      problems: tryFixes(parsed, problems, source),
      neededInputs: () => (variables.some(({ isInput }) => isInput) ? neededInputs(parsed.program) : []),
      tree: () => treeToJson(parsed.program, ["variable", "mayBeUndeclared"]),
      checked: parsed.program,
      lower() {
        if (source.text.includes("invariant")) moveInvariants(parsed.program);
        const { nests, size } = inferRanges(parsed.program);
        splitLoops(parsed.program, nests, size);
        return lower(parsed.program, variables, source);
      },
      outline: () => outlineOf(parsed.program, variables, source),
      typeDeclarations: () => typeDeclarations(variables),
    };
  },
  runtime: { ...runtime, revision: 4, file: "propc-runtime", specifier: "propc/runtime" },
};
