import fc from "fast-check";

const DEBRIS = [
  ..."(){};:,=\"\\%/-<>!&|¬∧“'#\n\t\u00a0\u2028é🙂",
  "\ud800",
  "//",
  "/*",
  " else ",
  " ELSE ",
  "branch",
  "for",
  " int",
  "1.5",
];

export const edit = fc.record({
  at: fc.nat(),
  removed: fc.oneof(fc.nat(2), fc.nat(40)),
  inserted: fc.oneof(
    fc.constant(""),
    fc.constantFrom(...DEBRIS),
    fc.string({ unit: "binary", maxLength: 2 }),
  ),
});

export function edited(text, { at, removed, inserted }) {
  const start = at % (text.length + 1);
  return text.slice(0, start) + inserted + text.slice(start + removed);
}
