import { PropError } from "../core/errors.js";
import { toInt, type Int } from "../core/integers.js";

export type Value = Int | boolean;
export type InputTypes = Record<string, "int" | "log">;

/** An input from the command line, spelled as in Prop. */
export class Argument {
  declare text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export function readInputs(given: object, types: InputTypes): Record<string, Value> {
  const inputs: Record<string, Value> = Object.create(null);
  for (const [key, value] of Object.entries(given)) {
    const name = key.normalize();
    if (!Object.hasOwn(types, name)) {
      const known = Object.keys(types).join(", ") || "none";
      const hint = `inputs are the top-level variables declared without a value; here: ${known}`;
      throw new PropError("unknown-input", `this program has no input \`${name}\``, hint);
    }
    if (value !== undefined) inputs[name] = (types[name] === "int" ? readInt : readLog)(name, value);
  }
  return inputs;
}

function readInt(name: string, value: unknown): Int {
  if (Number.isSafeInteger(value)) return value as number;
  if (typeof value === "bigint") return toInt(value);
  if (value instanceof Argument && /^[+-]?\d+$/.test(value.text)) return toInt(BigInt(value.text));
  throw wrongInput(name, value, "an `int`", `${name}=10`, "a safe integer or a bigint");
}

function readLog(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  if (value instanceof Argument && /^(verum|⊤|1)$/.test(value.text)) return true;
  if (value instanceof Argument && /^(falsum|⊥|0)$/.test(value.text)) return false;
  throw wrongInput(name, value, "a `log`", `${name}=verum or ${name}=falsum`, "true or false");
}

function wrongInput(name: string, value: unknown, type: string, example: string, wanted: string): PropError {
  const [found, hint] =
    value instanceof Argument
      ? [JSON.stringify(value.text), `write it as in ${example}`]
      : [typeof value === "number" ? value : `a value of type ${typeof value}`, `pass ${wanted}`];
  return new PropError("invalid-input", `input \`${name}\` is ${type}, but got ${found}`, hint);
}
