import { PropError, type Site } from "../core/errors.js";

export function showLog(value: boolean): string {
  return value ? "verum" : "falsum";
}

/** Guards a variable whose declaration may have been skipped. */
export function declared<Value>(value: Value | undefined, name: string, site: Site): Value {
  if (value !== undefined) return value;
  const message = `\`${name}\` is used, but its declaration has not run`;
  throw new PropError("not-declared-yet", message, "declare it before the `branch` or loop", site);
}
