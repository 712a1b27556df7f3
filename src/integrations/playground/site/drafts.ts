// Tabs share one stored draft, the latest, and each remembers its own. A draft that another tab displaces is set
// aside, so that it outlives its tab.
import { holdsWork } from "./examples.js";
import { parseState, type State } from "./state.js";
import { everyTab, thisTab } from "./storage.js";

const LATEST = "draft-v1";
/** Each has a key of its own, because two tabs cannot safely rewrite one list. */
const ASIDE = "draft-v1:";

function read(storage: typeof everyTab, key: string): State | undefined {
  try {
    return parseState(storage.recall(key) ?? "");
  } catch {
    return undefined;
  }
}

const workIn = ({ source, input, inputs, formula }: State): string =>
  JSON.stringify([source, input, inputs, formula]);

const isSame = (one: State, other?: State): boolean => other !== undefined && workIn(one) === workIn(other);

/** The newest first. */
const keysAside = (): string[] =>
  everyTab
    .keys()
    .filter((key) => key.startsWith(ASIDE))
    .sort()
    .reverse();

const keysOf = (draft: State): string[] => keysAside().filter((key) => isSame(draft, read(everyTab, key)));

/** Says whether the draft is safe. */
function setAside(draft: State): boolean {
  if (!holdsWork(draft) || keysOf(draft).length > 0) return true;
  return everyTab.store(`${ASIDE}${Date.now()}-${Math.random()}`, JSON.stringify(draft));
}

export class Drafts {
  #draft: State;
  /** Until the visitor changes something here, this tab only shows the latest draft. */
  #isOwn: boolean;

  constructor(first: State) {
    const own = read(thisTab, LATEST);
    this.#draft = own ?? first;
    this.#isOwn = own !== undefined;
    this.protect();
  }

  open(): State {
    if (!this.#isOwn) this.#draft = read(everyTab, LATEST) ?? this.#draft;
    return this.#draft;
  }

  /** Replaces this tab's draft, and says whether the new one will outlive the tab. */
  save(draft: State): boolean {
    const [before, latest] = [this.#draft, read(everyTab, LATEST)];
    const json = JSON.stringify(draft);
    [this.#draft, this.#isOwn] = [draft, true];
    // A reload must not bring back an older text than the one stored below.
    if (!thisTab.store(LATEST, json)) thisTab.forget(LATEST);
    if (latest && !isSame(latest, before) && !isSame(latest, draft) && !setAside(latest)) return false;
    if (!everyTab.store(LATEST, json)) return false;
    keysOf(before).forEach(everyTab.forget);
    return true;
  }

  /** Makes another draft this tab's, and keeps the present one. Says whether there was room. */
  switchTo(draft: State): boolean {
    if (!setAside(this.#draft)) return false;
    this.#draft = draft;
    this.save(draft);
    return true;
  }

  /** Sets this tab's draft aside if another tab has displaced it. */
  protect(): void {
    if (this.#isOwn && !isSame(this.#draft, read(everyTab, LATEST))) setAside(this.#draft);
  }

  others(): State[] {
    const drafts = [LATEST, ...keysAside()].flatMap((key) => read(everyTab, key) ?? []);
    return drafts.filter(
      (draft, index) =>
        holdsWork(draft) &&
        !isSame(draft, this.#draft) &&
        drafts.findIndex((other) => isSame(draft, other)) === index,
    );
  }

  /** A tab that is still open on the draft keeps it. */
  discard(draft: State): void {
    keysOf(draft).forEach(everyTab.forget);
    if (isSame(draft, read(everyTab, LATEST))) everyTab.store(LATEST, JSON.stringify(this.#draft));
  }
}
