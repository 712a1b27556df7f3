import type { BinaryExpression, Expression, Variable } from "../tree/ast.js";
import { union, type Range } from "./range.js";

export interface Fact {
  range: Range;
  /** How far the variable has moved since this pass of the innermost loop began. */
  drift: Range;
}

/** An operation that is taken to be safe, and may not be. */
export interface Doubt {
  left: Range;
  right: Range;
  /** What it may really give. */
  result: Range;
}

/** The names and operations to take for safe integers, and what then has to be tested as the program runs. */
export interface Speculation {
  narrow: Set<Expression>;
  doubts: Map<BinaryExpression, Doubt>;
}

type Changes = Map<Variable, Fact>;

/** What is known of each `int` at one point. A variable has no fact until its declaration may have run. */
export class Facts {
  readonly #facts = new Map<Variable, Fact | undefined>();
  /** What each change replaced. Undoing changes is cheaper than copying every fact at every `branch`. */
  readonly #trail: [Variable, Fact | undefined][] = [];
  readonly speculation: Speculation | undefined;

  constructor(speculation?: Speculation) {
    this.speculation = speculation;
  }

  get(variable: Variable): Fact | undefined {
    return this.#facts.get(variable);
  }

  set(variable: Variable, fact: Fact): void {
    this.#trail.push([variable, this.#facts.get(variable)]);
    this.#facts.set(variable, fact);
  }

  /** Follows one path, then takes back what it changed and returns that. */
  explore(path: () => void): Changes {
    const mark = this.#trail.length;
    path();
    return this.#undoTo(mark);
  }

  /** Follows one of two paths. What comes next is the other, until the returned function merges them. */
  fork(firstPath: () => void): () => void {
    const first = this.explore(firstPath);
    const mark = this.#trail.length;
    return () => {
      const second = this.#undoTo(mark);
      for (const [variable, fact] of first) this.#merge(variable, fact, second.get(variable));
      for (const [variable, fact] of second) if (!first.has(variable)) this.#merge(variable, fact);
    };
  }

  #undoTo(mark: number): Changes {
    const changes: Changes = new Map();
    while (this.#trail.length > mark) {
      const [variable, before] = this.#trail.pop() as [Variable, Fact | undefined];
      if (!changes.has(variable)) changes.set(variable, this.#facts.get(variable) as Fact);
      this.#facts.set(variable, before);
    }
    return changes;
  }

  #merge(variable: Variable, fact: Fact, other = this.get(variable) ?? fact): void {
    this.set(variable, { range: union(fact.range, other.range), drift: union(fact.drift, other.drift) });
  }
}
