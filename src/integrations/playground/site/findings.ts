// Draws what the logic view has found.
import { wording, type Tableau } from "../../../logic.js";
import { element, span } from "./dom.js";
import type { Finding } from "./jobs/decide.js";

type Found<Kind> = Extract<Finding, { kind: Kind }>;

const FORM_NAMES = { nnf: "NNF", cnf: "CNF", dnf: "DNF", minimal: "Minimal DNF" };

const say = wording();
const note = (text: string): HTMLElement => element("p", { className: "note" }, text);

export function drawVerdict({ valid, sentences: [title = "", ...rest] }: Found<"verdict">): HTMLElement {
  return element(
    "div",
    { className: valid ? "holds" : "fails" },
    element("strong", {}, title),
    element("p", {}, rest.join(" ")),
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
      element("td", { className: say.value(value) }, say.value(value)),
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

export const drawTableau = ({ tableau, refusal }: Found<"tableau">): HTMLElement =>
  tableau ? element("ul", { className: "tree" }, drawBranch(tableau)) : note(refusal);

function drawBranch(branch: Tableau): HTMLElement {
  const cells = branch.lines.flatMap((line) => [
    span("number", `${line.number}.`),
    span("formula", line.formula),
    span("rule", say.rule(line)),
  ]);
  return element("li", {}, element("div", { className: "lines" }, ...cells), drawEnd(branch));
}

function drawEnd(branch: Tableau): HTMLElement {
  if (branch.end === "split") return element("ul", {}, ...branch.branches.map(drawBranch));
  return span(`end ${branch.end}`, say.end(branch));
}

export function drawForms({ formula, forms }: Found<"forms">): HTMLElement {
  const entries = forms.flatMap(({ form, text, refusal }) => [
    element("dt", {}, FORM_NAMES[form]),
    element("dd", {}, text ?? span("note", `Not shown: ${refusal}.`)),
  ]);
  return element("div", {}, element("h3", {}, formula), element("dl", {}, ...entries));
}
