import type * as js from "estree";
import * as b from "../../core/builders.js";
import { variableName } from "../../core/names.js";
import type { Source } from "../../core/source.js";
import type { Variable } from "../ast.js";

/** The names that a program's function can see. The author's win, and ours step aside with a `$`. */
export class Scope {
  /** The runtime's exports in use, with their local names. */
  readonly helpers = new Map<string, string>();
  readonly inputs: string;
  usesPartial = false;
  readonly #source: Source;
  readonly #taken: Set<string>;

  constructor(variables: Variable[], source: Source) {
    this.#source = source;
    this.#taken = new Set(variables.map(({ name }) => name));
    this.inputs = this.free("inputs");
  }

  free(name: string): string {
    return this.#taken.has(name) ? `${name}$` : name;
  }

  variable({ name }: { name: string }): js.Identifier {
    return b.identifier(variableName(name));
  }

  /** Holds the result so far of a very long chain of operators. */
  partial(): js.Identifier {
    this.usesPartial = true;
    return b.identifier(this.free("partial"));
  }

  callHelper(name: string, ...args: js.Expression[]): js.CallExpression {
    this.helpers.set(name, this.free(name));
    return b.call(b.identifier(this.free(name)), ...args);
  }

  /** The place that a helper names if it fails. */
  site(offset: number): js.Literal {
    const { line, column } = this.#source.position(offset);
    return b.literal(`${line}:${column}`);
  }
}
