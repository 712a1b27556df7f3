// Where the text is kept. The visitor's draft is in storage, and anything opened over it is in the address.
import { copy } from "./clipboard.js";
import { button, byId, element } from "./drawing/dom.js";
import { showDrafts } from "./draft-list.js";
import { Drafts } from "./drafts.js";
import { FIRST_VISIT, wouldLoseWork, type Example } from "./examples.js";
import { fromFragment, toFragment, type LinkError } from "./link.js";
import { BLANK, type State } from "./state.js";

export class Session {
  state = BLANK;
  readonly #drafts = new Drafts({ ...BLANK, ...FIRST_VISIT });
  #isDraft = true;
  readonly #show: (state: State) => void;

  constructor(show: (state: State) => void) {
    this.#show = show;
    addEventListener("storage", () => {
      this.#drafts.protect();
      this.#listDrafts();
    });
    // A tab that was asleep has heard of no changes.
    addEventListener("pagehide", () => this.#drafts.protect());
  }

  /** Shows what the address asks for. */
  async open(): Promise<void> {
    const { hash } = location;
    const opened = hash ? await fromFragment(hash).catch((error: LinkError) => error) : undefined;
    if (hash !== location.hash) return;
    const draft = this.#drafts.open();
    const linked = opened instanceof Error ? undefined : opened;
    this.#isDraft = !linked;
    this.#show((this.state = linked ?? draft));
    this.#listDrafts();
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
    this.#notify((await copy(href)) ? "The link is copied." : "Copy this link:", field);
    field.select();
  }

  #saveDraft(): void {
    if (!this.#drafts.save(this.state))
      this.#notify("This browser will not keep your draft. Copy the link to save your work.");
    this.#listDrafts();
  }

  #listDrafts(): void {
    const open = (draft: State): void => {
      if (!this.#drafts.switchTo(draft))
        return this.#notify("This browser has no room to keep your present draft. Delete another first.");
      if (this.#isDraft) void this.open();
      else this.#leaveLink();
    };
    showDrafts(this.#drafts.others(), open, (draft) => {
      this.#drafts.discard(draft);
      this.#listDrafts();
    });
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
