import { LANGUAGES } from "./languages.js";
import { NOTATIONS } from "./names.js";

/** All that a draft or a link holds. A field may be added, but none may change its meaning. */
export interface State {
  view: "program" | "logic";
  /** The language of the source. */
  extension: string;
  source: string;
  /** By name, as typed. */
  inputs: Record<string, string>;
  /** What a program reads as its standard input. */
  input: string;
  formula: string;
  /** How the formula is read. */
  notation: keyof typeof NOTATIONS;
}

export const BLANK: State = {
  view: "program",
  extension: ".prop",
  source: "",
  inputs: {},
  input: "",
  formula: "",
  notation: "automatic",
};

const isText = (value: unknown): value is string => typeof value === "string";

const IS_VALID: Record<keyof State, (value: unknown) => boolean> = {
  view: (value) => value === "program" || value === "logic",
  extension: (value) => isText(value) && Object.hasOwn(LANGUAGES, value),
  source: isText,
  input: isText,
  inputs: (value) => typeof value === "object" && value !== null && Object.values(value).every(isText),
  formula: isText,
  notation: (value) => isText(value) && Object.hasOwn(NOTATIONS, value),
};

/** Throws unless the text is a state. A field that it lacks is blank. */
export function parseState(json: string): State {
  const stored = JSON.parse(json);
  if (typeof stored !== "object") throw new TypeError("This is not a state.");
  const fields = Object.entries(IS_VALID).map(([name, isValid]) => {
    const value = stored[name] ?? BLANK[name as keyof State];
    if (!isValid(value)) throw new TypeError(`The state's ${name} is not valid.`);
    return [name, value];
  });
  return Object.fromEntries(fields);
}
