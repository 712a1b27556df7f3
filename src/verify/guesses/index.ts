// Guesses what holds at the head of a loop: claims of a few shapes that are true of every state seen there.
import { allSteps, changedBy, termOf, type Loop, type Model } from "../model/index.js";
import { absolute, compared, gcd, polynomialOf, scaled, sumOf, tidied } from "../model/polynomials.js";
import {
  distinct,
  evaluator,
  isComparison,
  isLinear,
  isOperation,
  namesIn,
  not,
  operatorOf,
  partsOf,
  show,
  substitute,
  type Operator,
  type Term,
  type Value,
} from "../model/terms.js";
import { linearEqualities, polynomialEqualities, type Column } from "./equalities.js";
import { isSmall } from "./goals.js";
import type { Samples } from "./samples.js";

type Rows = Value[][];

const MAX_PAIRED = 10;
const MAX_CASES = 40;
const MAX_GUESSES = 500;
const MAX_POLYNOMIALS = 10;

const pairsOf = <Item>(items: Item[]): [Item, Item][] =>
  items.flatMap((first, at) => items.slice(at + 1).map((second): [Item, Item] => [first, second]));

const bySize = (terms: Term[]): Term[] =>
  terms
    .map((term) => ({ term, size: partsOf(term).length }))
    .sort((a, b) => a.size - b.size)
    .map(({ term }) => term);

/** A higher `level` gives more guesses: from 1, also about the inputs, and for some cases only; from 2, of rarer shapes. */
export class Guesser {
  readonly #samples: Samples;
  readonly #level: number;
  readonly #goals: Term[];
  readonly #rows: Rows;
  readonly #changed: Set<string>;
  readonly #names: string[];
  /** Those that stay the same come first, and then the smaller. */
  readonly #ints: string[];
  /** Everything that the program works out, wherever, from this loop's variables alone. */
  readonly #parts: Term[];
  readonly #starts: [string, Term][];
  readonly #test: Term;

  constructor(model: Model, samples: Samples, loop: Loop, goals: Term[], level: number) {
    [this.#samples, this.#level, this.#test] = [samples, level, loop.test];
    this.#rows = samples.rowsAt(loop);
    this.#changed = changedBy(loop);
    this.#names = [
      ...(samples.liveness.atHead.get(loop) ?? []),
      ...(level >= 1 ? samples.liveness.inputs : []),
    ];
    const weight = (name: string): number =>
      this.#changed.has(name)
        ? this.#valuesOf(name, this.#rows).reduce(
            (sum, value) => sum + Math.log(1 + Math.abs(Number(value))),
            1,
          )
        : Number(model.inputs.has(name)) / 2;
    const weights = new Map(this.#names.map((name) => [name, weight(name)]));
    this.#ints = [...weights.keys()]
      .filter((name) => model.types.get(name) === "int")
      .sort((a, b) => (weights.get(a) as number) - (weights.get(b) as number));
    this.#goals = goals.filter(this.#isInScope);
    const steps = allSteps(model.steps);
    const terms = [loop.test, ...goals, ...steps.map(termOf)].filter(isSmall);
    this.#parts = distinct(terms.flatMap(partsOf)).filter(this.#isInScope).slice(0, MAX_GUESSES);
    const inside = new Set(allSteps(loop.body));
    this.#starts = steps.flatMap((step) =>
      step.type === "set" &&
      !inside.has(step) &&
      this.#changed.has(step.name) &&
      this.#ints.includes(step.name) &&
      this.#isInScope(step.value)
        ? [[step.name, step.value]]
        : [],
    );
  }

  guesses(): Term[] {
    const rows = this.#rows;
    if (rows.length === 0) return [false, ...this.#goals];
    const plain = distinct([...this.#claims(rows, true), ...this.#powers()]);
    const general = new Set(plain.map((term) => show(term)));
    const conditional = (this.#level > 0 ? this.#cases() : []).flatMap((condition) => {
      const some = rows.filter(this.#evaluator(condition));
      if (some.length === 0 || some.length === rows.length) return [];
      const claims =
        some.length < 20
          ? this.#claims(some, false)
          : this.#claims(
              some.filter((_, at) => at % Math.ceil(some.length / 500) === 0),
              false,
            ).filter((claim) => some.every(this.#evaluator(claim)));
      return distinct(claims)
        .filter(
          (claim) =>
            !general.has(show(claim)) &&
            show(claim) !== show(condition) &&
            !rows.every(this.#evaluator(claim)),
        )
        .map((claim): Term => ["->", condition, claim]);
    });
    const [equalities, others] = [true, false].map((wanted) =>
      bySize(
        conditional.filter((term) => (operatorOf((term as Term[])[2] as Term) === "==") === wanted),
      ).slice(0, 60 * this.#level),
    );
    return [...plain.slice(0, MAX_GUESSES), ...(equalities as Term[]), ...(others as Term[])];
  }

  readonly #isInScope = (term: Term): boolean => namesIn(term).every((name) => this.#names.includes(name));
  readonly #changes = (term: Term): boolean => namesIn(term).some((name) => this.#changed.has(name));

  #evaluator(term: Term): (row: Value[]) => Value {
    return evaluator(term, this.#samples.interpreter.slots);
  }

  #valuesOf(term: Term, rows: Rows): bigint[] {
    return rows.map(this.#evaluator(term)) as bigint[];
  }

  get #comparisons(): [Operator, Term, Term][] {
    return this.#parts.filter(isComparison);
  }

  get #logs(): string[] {
    return this.#names.filter((name) => !this.#ints.includes(name));
  }

  /** The operations of the program that have a literal above 1 on their right. */
  #byLiteral(operators: string): [string, Term, bigint][] {
    return this.#parts.flatMap((part) => {
      if (!isOperation(part) || !operators.includes(part[0])) return [];
      const [operator, left, right] = part as [string, Term, Term];
      const [term, literal] = operator === "*" && typeof left === "bigint" ? [right, left] : [left, right];
      return typeof literal === "bigint" && literal > 1n
        ? [[operator, term, literal] as [string, Term, bigint]]
        : [];
    });
  }

  #claims(rows: Rows, isWhole: boolean): Term[] {
    const { equalities, free } = this.#equalities(rows, isWhole);
    // What an equation gives needs no bounds of its own, at first.
    const ints = this.#level > 1 ? this.#ints : this.#ints.filter((name) => free.includes(name));
    const isWide = isWhole && this.#level > 0;
    const paired = pairsOf(ints.slice(this.#level > 0 ? -MAX_PAIRED : -MAX_PAIRED / 2));
    const sums = paired.flatMap(([a, b]) =>
      (isWide ? (["-", "+"] as const) : (["-"] as const)).map((sign): Term => [sign, a, b]),
    );
    const sides = this.#comparisons
      .filter(
        (term) =>
          (isLinear(term) || /[<>]/.test(term[0])) && !partsOf(term).some((part) => operatorOf(part) === "%"),
      )
      .map(([, left, right]): Term => ["-", left, right]);
    const rarer = isWhole ? this.#rarerQuantities(ints.slice(-4 - 2 * this.#level)) : [];
    const written = [
      ...this.#goals,
      ...this.#logs.flatMap((name) => [name, not(name)]),
      ...(isWhole ? this.#variants() : []),
    ];
    const congruences = ints.flatMap((name) => this.#congruence(name, rows));
    const isOpen = (term: Term): boolean =>
      isLinear(term) && !congruences.some((each) => namesIn(term).includes(namesIn(each)[0] as string));
    return [
      ...written.filter((claim) => rows.every(this.#evaluator(claim))),
      ...equalities,
      ...congruences,
      ...[...(isWhole ? sums : []), ...rarer]
        .filter(isOpen)
        .filter((term) => isWide || !show(term).includes("*"))
        .flatMap((term) => this.#congruence(term, rows))
        .slice(0, 3 + 3 * this.#level),
      ...distinct([...sides, ...this.#ints, ...sums])
        .filter(this.#changes)
        .flatMap((term) => this.#bounds(term, rows, isWhole, true)),
      ...rarer.filter(this.#changes).flatMap((term) => this.#bounds(term, rows, isWhole, false)),
    ].filter(this.#changes);
  }

  #equalities(rows: Rows, isWhole: boolean): { equalities: Term[]; free: Term[] } {
    const column = (term: Term): Column => ({ term, values: this.#valuesOf(term, rows) });
    const remainders = this.#byLiteral("%").flatMap(([, term, modulus]) =>
      [term, ...(this.#level > 0 ? this.#ints : [])].map((each): Term => ["%", each, modulus]),
    );
    const { equalities, free } = linearEqualities(
      [...this.#ints, ...distinct(remainders).slice(0, MAX_PAIRED)].map(column),
    );
    const budget = !isWhole ? 15 : this.#level > 0 ? 300 : 100;
    const variables = free.filter(({ term }) => typeof term === "string");
    const { equalities: curved, free: left } = polynomialEqualities(variables, budget, ({ term }) =>
      this.#changes(term),
    );
    // Large coefficients, or a single variable, mean that the rows were too few.
    const limit = (this.#samples.constants.at(-1) as bigint) ** 2n * 100n;
    const [flat = [], likely = []] = [equalities, curved].map((relations) =>
      relations
        .filter((relation) => relation.every(({ coefficient }) => absolute(coefficient) <= limit))
        .map((relation) => compared(relation, "==")),
    );
    const useful = likely.filter((term) => namesIn(term).length > 1 && this.#changes(term));
    return {
      equalities: [...flat, ...bySize(useful).slice(0, isWhole ? MAX_POLYNOMIALS : 2)],
      free: left.map(({ term }) => term),
    };
  }

  #congruence(term: Term, rows: Rows): Term[] {
    const [first = 0n, ...others] = this.#valuesOf(term, rows);
    let modulus = 0n;
    for (const value of others) if ((modulus = gcd(modulus, value - first)) === 1n) break;
    if (modulus < 2n || rows.length < 5) return [];
    const rest = ((first % modulus) + modulus) % modulus;
    const simple: Term = ["==", ["%", term, modulus], rest];
    return [rows.every(this.#evaluator(simple)) ? simple : ["==", ["%", ["-", term, rest], modulus], 0n]];
  }

  /** The bound that was seen may be an accident of the runs, so if `mayBeLoose` some near zero or a literal are guessed too. */
  #bounds(term: Term, rows: Rows, isWhole: boolean, mayBeLoose: boolean): Term[] {
    const values = this.#valuesOf(term, rows);
    const literals = this.#samples.constants.flatMap((constant) =>
      [-1n, 0n, 1n].flatMap((gap) => [constant + gap, gap - constant]),
    );
    const round = [...new Set(typeof term === "string" ? literals : [-1n, 0n, 1n])].sort((a, b) =>
      a > b ? -1 : 1,
    );
    return [1n, -1n].flatMap((sign) => {
      const least =
        sign * values.reduce((best, value) => ((sign > 0n ? value < best : value > best) ? value : best));
      const times = values.filter((value) => value === sign * least).length;
      const isSharp =
        (literals.includes(least) && (mayBeLoose || times > 2)) || (isWhole && times > 2 + rows.length / 20);
      const isSure = absolute(least) <= 1n && times > 2 && this.#level < 2;
      const looser =
        !mayBeLoose || isSure
          ? []
          : [
              ...round.filter((bound) => bound <= least).slice(0, isWhole ? 3 : 1),
              ...(least > 0n ? [0n] : []),
            ];
      return [...new Set([...(isSharp ? [least] : []), ...looser])].map((bound) =>
        compared(polynomialOf(["-", ["*", sign, term], bound]), ">="),
      );
    });
  }

  /** One variable less a sum, a multiple or a product of others. */
  #rarerQuantities(ints: string[]): Term[] {
    const isWide = this.#level > 0;
    const divisors = this.#byLiteral("/%").map(([, , divisor]) => divisor);
    const factors = [
      ...new Set([
        ...divisors,
        ...(isWide ? this.#samples.constants.filter((constant) => constant > 1n) : []),
      ]),
    ].slice(0, 3);
    return ints.flatMap((name) => {
      const others = ints.filter((other) => other !== name);
      const parts = [
        ...pairsOf(others).flatMap(([a, b]): Term[] =>
          isWide
            ? [
                ["+", a, b],
                ["*", a, b],
              ]
            : [["+", a, b]],
        ),
        ...others.flatMap((other) =>
          [...factors, ...(isWide ? [other] : [])].map((factor): Term => ["*", factor, other]),
        ),
      ];
      return parts.map((part): Term => ["-", name, part]);
    });
  }

  /** What is asked of the end of a loop often holds all along, if a variable gives way to what it then equals. */
  #variants(): Term[] {
    const gaps = partsOf(this.#test)
      .filter(isComparison)
      .filter(isSmall)
      .flatMap(([, left, right]) => [0n, 1n, -1n].map((gap) => polynomialOf(["+", ["-", left, right], gap])));
    const ends = gaps.flatMap((sum) =>
      sum.flatMap((part): [string, Term][] => {
        const [name, ...others] = part.factors;
        const isAlone = typeof name === "string" && others.length === 0 && absolute(part.coefficient) === 1n;
        return isAlone
          ? [
              [
                name,
                sumOf(
                  scaled(
                    sum.filter((each) => each !== part),
                    -part.coefficient,
                  ),
                ),
              ],
            ]
          : [];
      }),
    );
    const goals = this.#goals.filter(
      (goal) => operatorOf(goal) !== "->" && (this.#level > 0 || operatorOf(goal) !== "=="),
    );
    return ends
      .flatMap(([name, value]) =>
        goals.filter((goal) => namesIn(goal).includes(name)).map((goal) => substitute(goal, name, value)),
      )
      .filter(isSmall)
      .map(tidied);
  }

  #powers(): Term[] {
    return this.#byLiteral("*/").flatMap(([, name, base]) =>
      [1n, ...this.#ints].flatMap((start) => {
        const claim: Term = ["power", name, start, base];
        const isLikely =
          typeof name === "string" &&
          this.#changes(name) &&
          this.#rows.some(this.#evaluator([">", name, ["*", base, start]]));
        return isLikely && this.#rows.every(this.#evaluator(claim)) ? [claim] : [];
      }),
    );
  }

  /** Conditions that may part the states: the program's own, and whether the loop has made, or ever makes, a pass. */
  #cases(): Term[] {
    const atStart = this.#starts.reduce((test, [name, value]) => substitute(test, name, value), this.#test);
    const conditions: Term[] = [
      atStart,
      ...this.#logs,
      ...this.#comparisons.filter(isLinear),
      ...this.#starts.map(([name, value]): Term => ["==", name, value]),
      ...this.#byLiteral("%").flatMap(([, term, modulus]) =>
        modulus > 4n ? [] : [0n, 1n, 2n, 3n].map((rest): Term => ["==", ["%", term, modulus], rest]),
      ),
      ...this.#ints.map((name): Term => [">=", name, 0n]),
    ];
    return distinct(
      conditions
        .filter(isSmall)
        .flatMap((condition) => [condition, not(condition)])
        .map(tidied),
    ).slice(0, MAX_CASES);
  }
}
