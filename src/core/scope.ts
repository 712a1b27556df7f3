import type * as js from "estree";
import * as b from "./builders.js";
import type { Source } from "./source.js";

/** The names that a program's function can see. The author's win, and ours step aside with a `$`. */
export class ModuleScope {
  /** The runtime's exports in use, with their local names. */
  readonly helpers = new Map<string, string>();
  /** What the program's function takes from its one parameter. */
  readonly #tools = new Map<string, js.Identifier>();
  readonly source: Source;
  readonly #taken: Set<string>;

  constructor(authorsNames: Iterable<string>, source: Source) {
    this.source = source;
    this.#taken = new Set(authorsNames);
  }

  free(name: string): string {
    return this.#taken.has(name) ? `${name}$` : name;
  }

  /** A name of our own. */
  own(name: string): js.Identifier {
    return b.identifier(this.free(name));
  }

  tool(name: string): js.Identifier {
    this.#tools.set(name, this.own(name));
    return this.own(name);
  }

  /** A function that takes the tools in use. */
  functionWithTools(name: string, body: js.Statement[]): js.Statement {
    return {
      ...b.func(name, [], body),
      params: this.#tools.size > 0 ? [b.objectPattern([...this.#tools])] : [],
    };
  }

  helper(name: string): js.Identifier {
    this.helpers.set(name, this.free(name));
    return this.own(name);
  }

  callHelper(name: string, ...args: js.Expression[]): js.CallExpression {
    return b.call(this.helper(name), ...args);
  }

  /** The place that a helper names if it fails. */
  site(offset: number): js.Literal {
    const { line, column } = this.source.position(offset);
    return b.literal(`${line}:${column}`);
  }
}
