// Counts models without listing them: decide a variable, count apart the parts that share no variable, and
// remember each part's count.
import type { Formula } from "../formula.js";
import { ranksOf } from "./branching.js";
import { toClauses } from "./clauses.js";

/** In characters. The memory of parts starts afresh when it has grown to this. */
const MAX_REMEMBERED = 2 ** 26;
const ENTRY_OVERHEAD = 40;

/** Undecided variables, tied together by clauses that do not hold yet. */
interface Part {
  variables: number[];
  /** The same for any two parts with the same clauses left. */
  key: string;
  /** The variable to decide next. */
  choice: number;
}

/** Yields each part whose count it needs, since a search can go deeper than the call stack. */
type Counting = Generator<Part, bigint, bigint>;

class Counter {
  readonly #clauses: number[][];
  /** By variable: the clauses that it is in. */
  readonly #uses: number[][];
  readonly #ranks: Int32Array;
  /** By variable: 1 for true, -1 for false and 0 while undecided. */
  readonly #values: Int8Array;
  readonly #decided: number[] = [];
  /** The last split that met each variable and each clause. */
  readonly #variableMarks: Float64Array;
  readonly #clauseMarks: Float64Array;
  readonly #weights: Float64Array;
  #mark = 0;

  constructor(clauses: number[][]) {
    const last = clauses.flat().reduce((most, literal) => Math.max(most, Math.abs(literal)), 0);
    this.#clauses = clauses.map((clause) => [...new Set(clause)]);
    this.#uses = Array.from({ length: last + 1 }, () => []);
    this.#clauses.forEach((clause, index) => {
      for (const literal of clause) this.#uses[Math.abs(literal)]?.push(index);
    });
    this.#ranks = ranksOf(this.#clauses, last);
    this.#values = new Int8Array(last + 1);
    this.#variableMarks = new Float64Array(last + 1);
    this.#clauseMarks = new Float64Array(clauses.length);
    this.#weights = new Float64Array(last + 1);
  }

  countAll(): Counting {
    const units = this.#clauses.filter(({ length }) => length === 1).flat();
    return this.#countWith(units, [...this.#uses.keys()].slice(1));
  }

  *count({ variables, choice }: Part): Counting {
    return (yield* this.#countWith([choice], variables)) + (yield* this.#countWith([-choice], variables));
  }

  *#countWith(literals: number[], variables: number[]): Counting {
    const before = this.#decided.length;
    let product = 0n;
    if (this.#decide(literals)) {
      const { parts, free } = this.#split(variables);
      product = 1n << BigInt(free);
      for (const part of parts) if (product > 0n) product *= yield part;
    }
    while (this.#decided.length > before) this.#values[this.#decided.pop() as number] = 0;
    return product;
  }

  #valueOf(literal: number): number {
    return literal > 0 ? (this.#values[literal] as number) : -(this.#values[-literal] as number);
  }

  /** Makes the literals true, and all that they force. False if that breaks a clause. */
  #decide(pending: number[]): boolean {
    for (const literal of pending) {
      if (this.#valueOf(literal) < 0) return false;
      if (this.#valueOf(literal) > 0) continue;
      const variable = Math.abs(literal);
      this.#values[variable] = Math.sign(literal);
      this.#decided.push(variable);
      for (const index of this.#uses[variable] as number[]) {
        let [open, last] = [0, 0];
        for (const other of this.#clauses[index] as number[]) {
          const value = this.#valueOf(other);
          if (value === 0) last = other;
          // A true literal settles the clause as well as two open ones do.
          if ((open += value + 1) > 1) break;
        }
        if (open === 0) return false;
        if (open === 1) pending.push(last);
      }
    }
    return true;
  }

  /** The parts that the undecided variables fall into, smallest first, and how many variables are in none. */
  #split(variables: number[]): { parts: Part[]; free: number } {
    this.#mark++;
    const parts: Part[] = [];
    let free = 0;
    for (const variable of variables) {
      if (this.#values[variable] !== 0 || this.#variableMarks[variable] === this.#mark) continue;
      const part = this.#partAround(variable);
      if (part) parts.push(part);
      else free++;
    }
    return { parts: parts.sort((a, b) => a.variables.length - b.variables.length), free };
  }

  #partAround(start: number): Part | undefined {
    const [marks, weights, ranks] = [this.#variableMarks, this.#weights, this.#ranks];
    const variables = [start];
    // The variables alone tell which untouched clauses are left.
    const shortened: number[] = [];
    marks[start] = this.#mark;
    weights[start] = 0;
    for (const variable of variables) {
      for (const index of this.#uses[variable] as number[]) {
        if (this.#clauseMarks[index] === this.#mark) continue;
        this.#clauseMarks[index] = this.#mark;
        const clause = this.#clauses[index] as number[];
        const open = this.#openIn(clause);
        if (open === 0) continue;
        if (open < clause.length) shortened.push(index);
        for (const literal of clause) {
          const other = Math.abs(literal);
          if (this.#values[other] !== 0) continue;
          if (marks[other] !== this.#mark) {
            marks[other] = this.#mark;
            weights[other] = 0;
            variables.push(other);
          }
          (weights[other] as number) += 1 / (open * open);
        }
      }
    }
    if (weights[start] === 0) return undefined;
    const choice = variables.reduce((best, next) => {
      const lead = (ranks[best] as number) - (ranks[next] as number);
      return (lead || (weights[next] as number) - (weights[best] as number)) > 0 ? next : best;
    });
    return { variables, choice, key: `${runsOf(variables)};${runsOf(shortened)}` };
  }

  /** How many literals are undecided; 0 if the clause holds already. */
  #openIn(clause: number[]): number {
    let open = 0;
    for (const literal of clause) {
      const value = this.#valueOf(literal);
      if (value > 0) return 0;
      if (value === 0) open++;
    }
    return open;
  }
}

/** A set of numbers as a short text: where each run of neighbours starts and ends. */
function runsOf(numbers: number[]): string {
  const sorted = Int32Array.from(numbers).sort();
  const ends: number[] = [];
  sorted.forEach((number, index) => {
    if (sorted[index - 1] !== number - 1) ends.push(number);
    if (sorted[index + 1] !== number + 1) ends.push(number);
  });
  return ends.join();
}

/** How many valuations make the formula true, or nothing if `Date.now()` reaches the deadline first. */
export function countModels(formula: Formula, variables: string[], deadline: number): bigint | undefined {
  const counter = new Counter(toClauses(formula, variables));
  const known = new Map<string, bigint>();
  const stack = [{ counting: counter.countAll(), key: "" }];
  let [count, remembered] = [0n, 0];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (Date.now() >= deadline) return undefined;
    const { done, value } = top.counting.next(count);
    if (done) {
      if ((remembered += top.key.length + ENTRY_OVERHEAD) > MAX_REMEMBERED) {
        known.clear();
        remembered = 0;
      }
      known.set(top.key, (count = value));
      stack.pop();
    } else {
      count = known.get(value.key) ?? -1n;
      if (count < 0n) stack.push({ counting: counter.count(value), key: value.key });
    }
  }
  return count;
}
