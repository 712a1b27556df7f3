// SLCL counts code points. They are JavaScript's own units until some text holds a pair of surrogates.

const SURROGATE = /[\ud800-\udfff]/;

/** Two texts are remembered, since loops often go through one beside another. */
export const wide = { mayOccur: false, recent: [] as { text: string; characters: string | string[] }[] };

/** All text that comes from outside the program passes through here. */
export function noted(text: string): string {
  wide.mayOccur ||= SURROGATE.test(text);
  return text;
}

export function charactersOf(text: string): string | string[] {
  if (!wide.mayOccur) return text;
  if (text.length < 16) return SURROGATE.test(text) ? [...text] : text;
  let entry = wide.recent.find((each) => each.text === text);
  if (!entry) {
    entry = { text, characters: SURROGATE.test(text) ? [...text] : text };
    wide.recent = [entry, ...wide.recent.slice(0, 1)];
  }
  return entry.characters;
}

/** Negative, zero or positive, by code points. */
export function compareText(a: string, b: string): number {
  if (!wide.mayOccur) return a < b ? -1 : a > b ? 1 : 0;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
