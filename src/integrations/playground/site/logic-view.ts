import { EditorView, placeholder } from "@codemirror/view";
import { Background } from "./background.js";
import { byId, element } from "./dom.js";
import { addPalette, afterPause, createEditor, onEdit, onKey, setText } from "./editor.js";
import { drawForms, drawTable, drawTableau, drawVerdict } from "./findings.js";
import type { Finding } from "./jobs/decide.js";
import { PROP } from "./languages.js";
import { showProblems } from "./problems.js";
import type { Session } from "./session.js";
import type { State } from "./state.js";

export class LogicView {
  readonly #decider = new Background("decide");
  readonly #editor: EditorView;

  constructor(session: Session) {
    const decideSoon = afterPause(() => this.decide());
    this.#editor = createEditor("formula", "Formula or argument", [
      PROP.syntax,
      EditorView.lineWrapping,
      placeholder("A formula, or an argument such as P -> Q, P |- Q"),
      onKey("Enter", () => this.decide()),
      onEdit((formula) => {
        session.update({ formula });
        decideSoon();
      }),
    ]);
    addPalette("formula-palette", this.#editor);
    byId("decide").onclick = () => this.decide();
    byId("stop-logic").onclick = () => {
      this.#stop();
      byId("verdict").querySelector(".working")?.replaceChildren("Stopped.");
      byId("decide").focus();
    };
  }

  show({ formula }: State): void {
    setText(this.#editor, formula);
    this.#reset("Press Decide to see the truth table, the tableau and the normal forms.");
  }

  decide(): void {
    const { doc } = this.#editor.state;
    if (doc.toString().trim() === "") return this.#reset("");
    this.#reset("Working…");
    byId<HTMLButtonElement>("stop-logic").disabled = false;
    this.#decider
      .start(doc.toString(), (finding) => doc === this.#editor.state.doc && this.#add(finding))
      .then(
        (isFinished) => isFinished && this.#stop(),
        ({ message }: Error) => this.#reset(message),
      );
  }

  #stop(): void {
    this.#decider.stop();
    byId<HTMLButtonElement>("stop-logic").disabled = true;
  }

  #reset(status: string): void {
    this.#stop();
    showProblems(this.#editor, byId("formula-problems"), []);
    byId("verdict").replaceChildren(element("p", { className: "working" }, status));
    byId("workings").replaceChildren();
  }

  #add(finding: Finding): void {
    switch (finding.kind) {
      case "problems":
        byId("verdict").replaceChildren();
        return showProblems(this.#editor, byId("formula-problems"), finding.diagnostics);
      case "verdict":
        return byId("verdict").replaceChildren(drawVerdict(finding));
      case "table":
        return panel("table", "Truth table").append(drawTable(finding));
      case "tableau":
        return panel("tableau", "Tableau").append(drawTableau(finding));
      case "forms":
        return (byId("forms") ?? panel("forms", "Normal forms")).append(drawForms(finding));
    }
  }
}

/** Adds a panel, and gives its body, which the keyboard can scroll. */
function panel(id: string, title: string): HTMLElement {
  const body = element("div", { id, className: "body", tabIndex: 0 });
  const bar = element("div", { className: "bar" }, element("h2", {}, title));
  byId("workings").append(element("section", { className: "panel", ariaLabel: title }, bar, body));
  return body;
}
