// SLCL counts code points. They are JavaScript's own units until some text holds a pair of surrogates.

const SURROGATE = /[\ud800-\udfff]/;

export const wide = {
  mayOccur: false,
  /** Loops often go through a few texts side by side. */
  recent: [] as { text: string; characters: string | string[] }[],
  /** They also measure a text as they add to it. */
  measured: "",
  length: 0,
};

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
    wide.recent = [entry, ...wide.recent.slice(0, 7)];
  }
  return entry.characters;
}

export function lengthOf(text: string): number {
  if (!wide.mayOccur || text.length < 16) return charactersOf(text).length;
  if (text !== wide.measured) [wide.measured, wide.length] = [text, charactersOf(text).length];
  return wide.length;
}

export function joined(a: string, b: string): string {
  const text = a + b;
  if (wide.mayOccur && a === wide.measured && b.length < 1000)
    [wide.measured, wide.length] = [text, wide.length + charactersOf(b).length];
  return text;
}

/** Negative, zero or positive, by code points. */
export function compareText(a: string, b: string): number {
  if (!wide.mayOccur) return a < b ? -1 : a > b ? 1 : 0;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
