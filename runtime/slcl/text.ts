// The text of values, which is Python's.
import type { Site } from "../shared/errors.js";
import { Float, MAX_CHARACTERS, none, requireLength, type Value } from "./values.js";

const SHORT_ESCAPES: Record<string, string> = {
  "\n": "\\n",
  "\t": "\\t",
  "\r": "\\r",
  "\\": "\\\\",
  "'": "\\'",
};

export function textOf(value: Value, site?: Site): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint") return `${value}`;
  if (typeof value === "boolean") return value ? "True" : "False";
  if (value === none) return "None";
  if (value instanceof Float) return floatText(value.value);
  return Array.isArray(value) ? arrayText(value, new Set(), site) : `<file ${quoted(value.name)}>`;
}

function arrayText(array: Value[], around: Set<Value[]>, site?: Site): string {
  if (around.has(array)) return "[...]";
  around.add(array);
  let length = 0;
  const items = array.map((item) => {
    const text = Array.isArray(item)
      ? arrayText(item, around, site)
      : typeof item === "string"
        ? quoted(item)
        : textOf(item);
    requireLength((length += text.length + 2), MAX_CHARACTERS, "showing this array", site);
    return text;
  });
  around.delete(array);
  return `[${items.join(", ")}]`;
}

export function floatText(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (Math.abs(value) >= 1e16 || Math.abs(value) < 1e-4)
    return value.toExponential().replace(/(?<=e.)\d$/, "0$&");
  return Number.isInteger(value) ? `${value}.0` : `${value}`;
}

function quoted(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\']|(?! )[\p{C}\p{Z}]/gu, (character) => {
    if (character === "'" && mark === '"') return character;
    const hex = (character.codePointAt(0) as number).toString(16);
    const [letter, width] = hex.length <= 2 ? ["x", 2] : hex.length <= 4 ? ["u", 4] : ["U", 8];
    return SHORT_ESCAPES[character] ?? `\\${letter}${hex.padStart(width, "0")}`;
  });
  return mark + escaped + mark;
}

/** A string as it stands in a message. */
export function excerpt(text: string): string {
  return quoted(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
