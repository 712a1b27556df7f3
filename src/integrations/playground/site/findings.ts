// Draws what the logic view has found.
import type { Tableau } from "../../../logic/index.js";
import { element, span } from "./dom.js";
import type { Finding } from "./jobs/decide.js";

type Found<Kind> = Extract<Finding, { kind: Kind }>;

const VERDICTS = {
  tautology: ["A tautology", "It is true on every row."],
  contradiction: ["A contradiction", "It is false on every row."],
  contingent: ["Contingent", "It is true on some rows, and false on others."],
};
const FORM_NAMES = { nnf: "NNF", cnf: "CNF", dnf: "DNF", minimal: "Minimal DNF" };

const word = (value: boolean): string => (value ? "verum" : "falsum");
const note = (text: string): HTMLElement => element("p", { className: "note" }, text);

const assignments = (valuation: Record<string, boolean>): string =>
  Object.entries(valuation)
    .map(([name, value]) => `${name} = ${word(value)}`)
    .join(", ");

export function drawVerdict({
  proof: { valid, name, counterexample },
  verdict,
}: Found<"proof">): HTMLElement {
  const [title = "", meaning = ""] = verdict
    ? VERDICTS[verdict]
    : valid
      ? ["Valid", "Whenever the premises are true, so is the conclusion."]
      : ["Not valid", "The premises can be true while the conclusion is false."];
  const example = assignments(counterexample ?? {});
  return element(
    "div",
    { className: valid ? "holds" : "fails" },
    element("strong", {}, name ? `${title}: ${name}` : title),
    element("p", {}, meaning, ...(example ? [" Counterexample: ", element("code", {}, example)] : [])),
  );
}

export function drawTable({ table, isArgument }: Found<"table">): HTMLElement {
  if (!table)
    return note("This table is too large for the page. The command propc table prints up to 20 variables.");
  const { variables, formulas, rows, verdicts } = table;
  const line = (cells: HTMLElement[], className = ""): HTMLElement => {
    cells[variables.length]?.classList.add("first-formula");
    return element("tr", { className }, ...cells);
  };
  const headings = formulas.map((formula, index) =>
    isArgument && index > 0 && index === formulas.length - 1 ? `⊢ ${formula}` : formula,
  );
  const body = rows.map(({ values, results }) => {
    const isCounterexample = isArgument && results.indexOf(false) === results.length - 1;
    const cells = [...values, ...results].map((value) =>
      element("td", { className: word(value) }, word(value)),
    );
    const remark = element("td", { className: "remark" }, isCounterexample ? "← counterexample" : "");
    return line([...cells, remark], isCounterexample ? "counterexample" : "");
  });
  const footer = [...variables.map(() => ""), ...verdicts].map((text) => element("td", {}, text));
  return element(
    "table",
    {},
    element(
      "thead",
      {},
      line([...variables, ...headings].map((text) => element("th", { scope: "col" }, text))),
    ),
    element("tbody", {}, ...body),
    isArgument ? "" : element("tfoot", {}, line(footer)),
  );
}

export const drawTableau = ({ tableau }: Found<"tableau">): HTMLElement =>
  tableau
    ? element("ul", { className: "tree" }, drawBranch(tableau))
    : note("This tableau is too large to draw. The verdict holds without it.");

function drawBranch(branch: Tableau): HTMLElement {
  const cells = branch.lines.flatMap(({ number, formula, rule, from }) => [
    span("number", `${number}.`),
    span("formula", formula),
    span("rule", from ? `${rule} ${from}` : rule),
  ]);
  return element("li", {}, element("div", { className: "lines" }, ...cells), drawEnd(branch));
}

function drawEnd(branch: Tableau): HTMLElement {
  switch (branch.end) {
    case "split":
      return element("ul", {}, ...branch.branches.map(drawBranch));
    case "closed":
      return span("end closed", `✕ closed: ${branch.conflict.join(", ")}`);
    case "open":
      return element("span", { className: "end open", title: assignments(branch.valuation) }, "○ open");
    case "unfinished":
      return span("end", "… not followed");
  }
}

export function drawForms({ formula, forms }: Found<"forms">): HTMLElement {
  const entries = forms.flatMap(({ form, text, refusal }) => [
    element("dt", {}, FORM_NAMES[form]),
    element("dd", {}, text ?? span("note", `Not shown: ${refusal}.`)),
  ]);
  return element("div", {}, element("h3", {}, formula), element("dl", {}, ...entries));
}
