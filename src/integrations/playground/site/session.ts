// Where the text is kept. The visitor's draft is in storage, and anything opened over it is in the address.
import { button, byId, element } from "./dom.js";
import { FIRST_VISIT, wouldLoseWork, type Example } from "./examples.js";
import { fromFragment, toFragment, type LinkError } from "./link.js";
import { BLANK, parseState, type State } from "./state.js";
import { recall, store } from "./storage.js";

const DRAFT = "draft-v1";

function storedDraft(): State | undefined {
  try {
    return parseState(recall(DRAFT) ?? "");
  } catch {
    return undefined;
  }
}

export class Session {
  state = BLANK;
  #draft = { ...BLANK, ...FIRST_VISIT };
  #isDraft = true;
  #isSaved = true;
  readonly #show: (state: State) => void;

  constructor(show: (state: State) => void) {
    this.#show = show;
  }

  /** Shows what the address asks for. */
  async open(): Promise<void> {
    const { hash } = location;
    const opened = hash ? await fromFragment(hash).catch((error: LinkError) => error) : undefined;
    if (hash !== location.hash) return;
    if (this.#isSaved) this.#draft = storedDraft() ?? this.#draft;
    const linked = opened instanceof Error ? undefined : opened;
    this.#isDraft = !linked;
    this.#show((this.state = linked ?? this.#draft));
    this.#notify(opened instanceof Error ? `${opened.message} Your own draft is shown instead.` : undefined);
  }

  update(change: Partial<State>): void {
    const state = (this.state = { ...this.state, ...change });
    if (this.#isDraft) return this.#saveDraft();
    void toFragment(state).then((fragment) => {
      if (state === this.state && !this.#isDraft) history.replaceState(null, "", fragment);
    });
  }

  async openExample(example: Example): Promise<void> {
    if (wouldLoseWork(example, this.state)) {
      history.pushState(null, "", await toFragment({ ...this.state, ...example.state }));
      return this.open();
    }
    this.update(example.state);
    this.#show(this.state);
  }

  async share(): Promise<void> {
    const { href } = new URL(await toFragment(this.state), location.href);
    const field = element("input", { value: href, readOnly: true, ariaLabel: "Link" });
    // The clipboard is missing on a page that is not served securely.
    const isCopied = await Promise.resolve()
      .then(() => navigator.clipboard.writeText(href))
      .then(
        () => true,
        () => false,
      );
    this.#notify(isCopied ? "The link is copied." : "Copy this link:", field);
    field.select();
  }

  #saveDraft(): void {
    this.#draft = this.state;
    this.#isSaved = store(DRAFT, JSON.stringify(this.state));
    if (!this.#isSaved)
      this.#notify("This browser will not keep your draft. Copy the link to save your work.");
  }

  #leaveLink(): void {
    history.pushState(null, "", location.pathname + location.search);
    void this.open();
  }

  #adopt(): void {
    this.#saveDraft();
    this.#leaveLink();
  }

  #notify(message?: string, ...extras: Node[]): void {
    const parts = message
      ? [element("p", {}, message), ...extras, button("Close", () => this.#notify())]
      : this.#isDraft
        ? []
        : [
            element(
              "p",
              {},
              "This is not your draft, which is kept safe. Changes here are kept in the address.",
            ),
            button("Back to my draft", () => this.#leaveLink()),
            button("Replace my draft with this", () => this.#adopt()),
          ];
    byId("notice").replaceChildren(...parts);
  }
}
