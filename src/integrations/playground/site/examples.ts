import type { State } from "./state.js";

/** The example programs by file name, put here by the build. */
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
};

const titleOf = (filename: string): string =>
  filename
    .replace(/\.\w+$/, "")
    .replaceAll("-", " ")
    .replace(/^.|\bmorgan/g, (text) => text.charAt(0).toUpperCase() + text.slice(1));

export const EXAMPLES: Example[] = [
  ...Object.entries(EXAMPLE_FILES).map(([name, source]): Example => ({
    group: "Programs",
    title: titleOf(name),
    state: { view: "program", source, inputs: {} },
  })),
  ...Object.entries(FORMULAS).map(([title, formula]): Example => ({
    group: "Logic",
    title,
    state: { view: "logic", formula },
  })),
];

export const FIRST_VISIT: Partial<State> = {
  source: EXAMPLE_FILES["modus-tollens.prop"] as string,
  formula: FORMULAS["Affirming the consequent"],
};

/** Whether putting the example in would replace something that the visitor wrote. */
export function wouldLoseWork({ state }: Example, current: State): boolean {
  const field = state.view === "logic" ? "formula" : "source";
  return current[field].trim() !== "" && !EXAMPLES.some((other) => other.state[field] === current[field]);
}
