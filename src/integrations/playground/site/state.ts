/** All that a draft or a link holds. A field may be added, but none may change its meaning. */
export interface State {
  view: "program" | "logic";
  source: string;
  /** By name, as typed. */
  inputs: Record<string, string>;
  formula: string;
}

export const BLANK: State = { view: "program", source: "", inputs: {}, formula: "" };

const isText = (value: unknown): value is string => typeof value === "string";

const IS_VALID: Record<keyof State, (value: unknown) => boolean> = {
  view: (value) => value === "program" || value === "logic",
  source: isText,
  inputs: (value) => typeof value === "object" && value !== null && Object.values(value).every(isText),
  formula: isText,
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
