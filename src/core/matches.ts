/** The tree for a piece of text, or the source offset where the grammar can go no further. */
export type Match<Tree> = { node: Tree; failedAt?: undefined } | { node?: undefined; failedAt: number };

/** `offset` is where in the source the text begins. */
export type Matcher<Tree> = (text: string, rule: string, offset: number) => Match<Tree>;

/** A longer statement is rare, and its tree may be too tall to copy by recursion. */
const MAX_LENGTH = 1000;

/**
 * The statements that one reading of a file has matched, so that neither it nor the reading after an edit matches the
 * same text again. It serves one language, and hands out only copies, since the passes change the trees that they get.
 */
export class MatchMemory {
  /** By rule and text, with offsets from the start of that text. */
  readonly #matches = new Map<string, Match<unknown>>();
  readonly #earlier?: Map<string, Match<unknown>>;

  constructor(earlier?: MatchMemory) {
    this.#earlier = earlier && earlier.#matches;
  }

  recalling<Tree>(match: Matcher<Tree>): Matcher<Tree> {
    return (text, rule, offset) => {
      if (text.length > MAX_LENGTH) return match(text, rule, offset);
      const key = `${rule} ${text}`;
      const found = this.#matches.get(key) ?? this.#earlier?.get(key) ?? match(text, rule, 0);
      this.#matches.set(key, found);
      return found.failedAt === undefined
        ? { node: moved(found.node, offset) as Tree }
        : { failedAt: found.failedAt + offset };
    };
  }
}

function moved(tree: unknown, distance: number): unknown {
  if (typeof tree !== "object" || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map((item) => moved(item, distance));
  const copy: Record<string, unknown> = { ...tree };
  for (const key in copy) {
    const value = copy[key];
    if (typeof value === "object") copy[key] = moved(value, distance);
    else if (key === "start" || key === "end" || key === "operatorStart" || key === "operatorEnd")
      copy[key] = (value as number) + distance;
  }
  return copy;
}
