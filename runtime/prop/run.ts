import { PropError } from "../core/errors.js";
import { readInputs, type InputTypes, type Value } from "./inputs.js";
import { outputTo } from "../core/output.js";

type Variables = Record<string, Value>;
/** Prints a line, and counts it. */
type Exhibit = ((line: string) => void) & { lines: number };
type Program = (exhibit: Exhibit, inputs: Variables) => Variables;
export type Run = (options?: { inputs?: object; write?: (text: string) => void }) => Variables;

/** Makes the `run` that a module exports: checks the inputs, and gives the program somewhere to print. */
export function createRun(program: Program, about: { file: string; inputs?: InputTypes }): Run {
  return function run({ inputs = {}, write, ...others } = {}) {
    const fits = typeof inputs === "object" && (write === undefined || typeof write === "function");
    if (!fits || Object.keys(others).length > 0) {
      const hint = "call it as in run({ inputs: { n: 10 }, write: (text) => {} })";
      throw new PropError("invalid-options", "`run` takes `inputs` and `write`", hint);
    }
    const output = outputTo(write);
    const exhibit = (line: string): void => {
      exhibit.lines++;
      output.write(line + "\n");
    };
    exhibit.lines = 0;
    try {
      const given = readInputs(inputs ?? {}, about.inputs ?? {});
      const variables = program(exhibit, given);
      // JavaScript's -0 behaves as 0 inside a program, but a caller could tell them apart.
      for (const name of Object.keys(variables)) if (variables[name] === 0) variables[name] = 0;
      return variables;
    } catch (error) {
      if (error instanceof PropError) error.file ??= about.file;
      throw error;
    } finally {
      output.flush?.();
    }
  };
}

/** Prints for a pass that is run again from when there were `lines` lines. What it printed before is left out. */
export function repeatingFrom(exhibit: Exhibit, lines: number): (line: string) => void {
  let printed = exhibit.lines - lines;
  return (line) => {
    if (printed > 0) printed--;
    else exhibit(line);
  };
}
