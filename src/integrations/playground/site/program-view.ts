import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { Background } from "./background.js";
import { Console } from "./console.js";
import { byId } from "./dom.js";
import { addPalette, afterPause, createEditor, onEdit, onKey, setText } from "./editor.js";
import { InputFields } from "./input-fields.js";
import type { Checked, Program } from "./jobs/program.js";
import { LANGUAGES, PROP, type Language } from "./languages.js";
import { markMatches, matchingLines } from "./matching-lines.js";
import { showProblems } from "./problems.js";
import type { Session } from "./session.js";
import type { State } from "./state.js";

export class ProgramView {
  readonly #session: Session;
  readonly #checker = new Background("check");
  readonly #console = new Console();
  readonly #syntax = new Compartment();
  readonly #menu = byId<HTMLSelectElement>("language");
  readonly #input = byId<HTMLTextAreaElement>("input");
  readonly #fields: InputFields;
  readonly #source: EditorView;
  readonly #code: EditorView;
  #linePairs: Checked["linePairs"] = [];
  /** Settles once the page shows what the compiler makes of the present text. */
  #checked?: Promise<unknown>;

  constructor(session: Session) {
    this.#session = session;
    this.#fields = new InputFields(session, () => this.#run());
    const checkSoon = afterPause(() => void this.#check());
    const onCursor = (action: () => void): Extension =>
      EditorView.updateListener.of(({ selectionSet }) => selectionSet && action());

    this.#source = createEditor("source", "Source", [
      this.#syntax.of([]),
      lineNumbers(),
      EditorView.lineWrapping,
      closeBrackets(),
      keymap.of(closeBracketsKeymap),
      matchingLines,
      onKey("Mod-Enter", () => this.#run()),
      onEdit((source) => {
        session.update({ source });
        this.#forgetCheck();
        checkSoon();
      }),
      onCursor(() => this.#markCode()),
    ]);
    this.#code = createEditor("code", "Generated JavaScript", [
      javascriptLanguage,
      lineNumbers(),
      matchingLines,
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ inputmode: "none" }),
      onCursor(() =>
        markMatches(
          this.#code,
          this.#source,
          this.#linePairs.map(([line, other]) => [other, line]),
        ),
      ),
    ]);
    addPalette("source-palette", this.#source);
    byId("run").onclick = () => this.#run();
    this.#input.oninput = () => session.update({ input: this.#input.value });
    this.#input.onkeydown = ({ key, ctrlKey, metaKey }) =>
      void (key === "Enter" && (ctrlKey || metaKey) && this.#run());
    this.#menu.append(
      ...Object.entries(LANGUAGES).map(([extension, { name }]) => new Option(name, extension)),
    );
    this.#menu.onchange = () => {
      session.update({ extension: this.#menu.value });
      this.show(session.state);
    };
  }

  show({ extension, source, input }: State): void {
    const language = this.#language;
    this.#menu.value = extension;
    this.#input.value = input;
    byId("source-palette").inert = language !== PROP;
    byId("reads").hidden = !language.inputTitle;
    byId("input-title").textContent = language.inputTitle ?? "";
    this.#source.dispatch({ effects: this.#syntax.reconfigure(language.syntax) });
    setText(this.#source, source);
    setText(this.#code, "");
    this.#console.clear("Press Run, or Ctrl+Enter");
    this.#forgetCheck();
    void this.#check();
  }

  get #language(): Language {
    return LANGUAGES[this.#session.state.extension] ?? PROP;
  }

  get #program(): Program {
    const { extension, source } = this.#session.state;
    return { filename: `program${extension}`, source };
  }

  #forgetCheck(): void {
    this.#checked = undefined;
    this.#linePairs = [];
  }

  #check(): Promise<unknown> {
    const { source } = this.#session.state;
    return (this.#checked ??= this.#checker
      .start(this.#program, (checked) => source === this.#session.state.source && this.#showChecked(checked))
      .catch(({ message }: Error) => (byId("code-status").textContent = message)));
  }

  #showChecked({ diagnostics, inputs, code, linePairs }: Checked): void {
    showProblems(this.#source, byId("problems"), diagnostics);
    this.#fields.show(inputs);
    if (code !== undefined) setText(this.#code, code);
    byId("code").classList.toggle("stale", code === undefined);
    byId("code-status").textContent = code === undefined ? "Waiting for the errors to be mended" : "";
    this.#linePairs = linePairs;
    if (this.#source.hasFocus) this.#markCode();
  }

  #markCode(): void {
    markMatches(this.#source, this.#code, this.#linePairs);
  }

  #run(): void {
    const [program, language] = [this.#program, this.#language];
    void this.#console.run(async () => {
      await this.#check();
      if (language === PROP) return { ...program, options: { inputs: this.#fields.values() } };
      return { ...program, options: language.inputTitle ? { input: this.#input.value } : {} };
    });
  }
}
