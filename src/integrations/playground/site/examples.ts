import { LANGUAGES } from "./languages.js";
import type { State } from "./state.js";

/** The example programs and their inputs, by file name, put here by the build. */
declare const EXAMPLE_FILES: Record<string, string>;

export interface Example {
  group: string;
  title: string;
  state: Partial<State>;
}

const FORMULAS = {
  "Modus tollens": "P → Q, ¬Q ⊢ ¬P",
  "Affirming the consequent": "P → Q, Q ⊢ P",
  "A dilemma": "rain ∨ snow, rain → wet, snow → cold ⊢ wet ∨ cold",
  "De Morgan's law": "¬(P ∧ Q) ↔ ¬P ∨ ¬Q",
  "Peirce's law": "((P → Q) → P) → P",
  "A majority vote": "(A ∧ B) ∨ (C ∧ (A ⊕ B))",
  "An argument from a textbook": "1. (A • B) ⊃ C\n2. ~C\n3. A\n∴ ~B",
  "Can they all be true?": "rain → wet, cold ∨ snow, rain, ¬wet",
  "A chain of equivalences": "¬(P → Q) ≡ ¬(¬P ∨ Q) ≡ ¬¬P ∧ ¬Q ≡ P ∧ ¬Q",
  "A Karnaugh map": "f(a,b,c,d) = Σm(0,2,5,7,8,10,13) + d(15)",
};

const titleOf = (filename: string): string =>
  filename
    .replace(/\.\w+$/, "")
    .replaceAll("-", " ")
    .replace(/^.|\bmorgan/g, (text) => text.charAt(0).toUpperCase() + text.slice(1));

const programsIn = (extension: string): Example[] =>
  Object.entries(EXAMPLE_FILES)
    .filter(([name]) => name.endsWith(extension))
    .map(([name, source]) => ({
      group: `${LANGUAGES[extension]?.name} programs`,
      title: titleOf(name),
      state: {
        view: "program",
        extension,
        source,
        inputs: Object.fromEntries(
          new URLSearchParams(EXAMPLE_FILES[name.replace(extension, ".args")]?.trim().replaceAll(" ", "&")),
        ),
        input: EXAMPLE_FILES[name.replace(extension, ".in")] ?? "",
      },
    }));

export const EXAMPLES: Example[] = [
  ...programsIn(".prop"),
  ...Object.entries(FORMULAS).map(([title, formula]): Example => ({
    group: "Logic",
    title,
    state: { view: "logic", formula, notation: "automatic" },
  })),
  ...Object.keys(LANGUAGES).slice(1).flatMap(programsIn),
];

export const FIRST_VISIT: Partial<State> = {
  source: EXAMPLE_FILES["modus-tollens.prop"] as string,
  formula: FORMULAS["Affirming the consequent"],
};

/** Whether the visitor wrote it. */
export const isWork = (state: State, field: "source" | "input" | "formula"): boolean =>
  state[field].trim() !== "" && !EXAMPLES.some((example) => example.state[field] === state[field]);

export const holdsWork = (state: State): boolean =>
  isWork(state, "source") || isWork(state, "input") || isWork(state, "formula");

/** Whether putting the example in would replace something that the visitor wrote. */
export const wouldLoseWork = ({ state }: Example, current: State): boolean =>
  state.view === "logic" ? isWork(current, "formula") : isWork(current, "source") || isWork(current, "input");
