import type { Symbols } from "../symbols.js";

// In the order of Unicode's Greek letters. A capital with no command of its own looks like a Latin one.
const SMALL_GREEK = String.raw`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`;
const CAPITAL_GREEK = String.raw`A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi X \Psi \Omega`;

function greek(letter: string): string {
  const [names, first] = letter >= "α" ? [SMALL_GREEK, "α"] : [CAPITAL_GREEK, "Α"];
  return `{${names.split(" ")[letter.charCodeAt(0) - first.charCodeAt(0)]}}`;
}

/** For math mode, with no package. Accented letters need text mode, and Greek ones their commands. */
function name(text: string): string {
  if (/^[a-z]\d*$/i.test(text)) return text.replace(/\d+/, "_{$&}");
  return text.replace(/([α-ωΑ-Ω])|[^α-ωΑ-Ω]+/g, (run, isGreek) =>
    isGreek ? greek(run) : `\\textit{${run.replaceAll("_", "\\_")}}`,
  );
}

export const LATEX: Symbols = {
  not: "\\lnot ",
  and: "\\land",
  or: "\\lor",
  implies: "\\to",
  iff: "\\leftrightarrow",
  xor: "\\oplus",
  true: "\\top",
  false: "\\bot",
  name,
};
