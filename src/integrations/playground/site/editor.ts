import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Transaction, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import { byId, element } from "./drawing/dom.js";
import { colors } from "./highlight.js";

const SYMBOLS = {
  "¬": "not",
  "∧": "and",
  "∨": "or",
  "→": "implies",
  "↔": "if and only if",
  "⊕": "exclusive or",
  "⊢": "therefore",
};

/** `extensions` come first, so that their keys win. */
export const createEditor = (id: string, label: string, extensions: Extension[]): EditorView =>
  new EditorView({
    parent: byId(id),
    extensions: [
      extensions,
      colors,
      history(),
      bracketMatching(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ "aria-label": label }),
    ],
  });

/** Undo does not go back past this, or it could carry a link's text into the draft. */
export function setText(editor: EditorView, text: string): void {
  const { doc } = editor.state;
  if (doc.toString() === text) return;
  editor.dispatch({
    changes: { from: 0, to: doc.length, insert: text },
    annotations: Transaction.addToHistory.of(false),
  });
}

/** Hears the visitor's changes, and not those of `setText`. */
export const onEdit = (listener: (text: string) => void): Extension =>
  EditorView.updateListener.of(({ docChanged, transactions, state }) => {
    if (docChanged && !transactions.some((change) => change.annotation(Transaction.addToHistory) === false))
      listener(state.doc.toString());
  });

export const onKey = (key: string, action: () => void): Extension =>
  keymap.of([{ key, run: () => (action(), true) }]);

export function addPalette(id: string, editor: EditorView, more: Record<string, string> = {}): void {
  for (const [symbol, name] of Object.entries({ ...SYMBOLS, ...more })) {
    const onclick = (): void => {
      editor.dispatch(editor.state.replaceSelection(symbol), { scrollIntoView: true });
      editor.focus();
    };
    byId(id).append(element("button", { title: name, ariaLabel: `Insert ${name}`, onclick }, symbol));
  }
}

const PAUSE_MILLISECONDS = 250;

/** A function that does `action` once it has not been called for a moment. */
export function afterPause(action: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, PAUSE_MILLISECONDS);
  };
}
