// The order in which things are tried. Two lines of attack run side by side, each with a solver of its own.
import type { Compiled, Range } from "./compiled.js";
import { goalsOf } from "./guesses/goals.js";
import { Guesser } from "./guesses/index.js";
import { Samples } from "./guesses/samples.js";
import type { Check, Fact, Model } from "./model/index.js";
import type { Inputs } from "./model/interpreter.js";
import { coveredBy, strongest } from "./model/polynomials.js";
import { isLinear, namesIn, operandsOf, operatorOf, partsOf, type Term, type Value } from "./model/terms.js";
import type { Doubt, Findings } from "./report.js";
import { ask, type Solver } from "./solver/ask.js";
import { Inductive, Unrolled, type Execution } from "./solver/execute.js";
import type { Atom } from "./solver/formulas.js";
import { askHorn } from "./solver/horn.js";
import { areInductive, canFail, inductiveAmong, neededFor, type Prover } from "./solver/induction.js";

/** About how many milliseconds one question may take in the first round. */
const EFFORT = 300;
const PASSES = 40_000;
/** The second solver starts after the first round, or after so many milliseconds. */
const HEAD_START = 3500;
const MAX_DEPTH = 256;
const MAX_CURVED = 16;
const SEEDS = 12;

export class Search {
  readonly #model: Model;
  readonly #compiled: Compiled;
  readonly #samples: Samples;
  readonly #findings: Findings;
  readonly #publish: () => void;
  /** Inductive, as far as guessing can tell. */
  #facts: Fact[] = [];
  readonly #tried = new Set<string>();

  constructor(model: Model, compiled: Compiled, findings: Findings, publish: () => void) {
    [this.#model, this.#compiled, this.#findings, this.#publish] = [model, compiled, findings, publish];
    this.#samples = new Samples(model);
  }

  get #open(): Check[] {
    return this.#model.checks.filter(
      (check) => !this.#findings.proofs.has(check) && !this.#compiled.failures.has(check),
    );
  }

  /** It ends only when all is decided. */
  async decide(newSolver: () => Solver, pause: (milliseconds: number) => Promise<void>): Promise<void> {
    const prover = { model: this.#model, solver: newSolver(), effort: EFFORT };
    const first = this.#guess(prover, 0);
    const guessing = async (): Promise<void> => {
      await first;
      for (let level = 1; this.#open.length > 0; level++) {
        await this.#runMany(prover, level);
        await pause(0);
        await this.#guess({ ...prover, effort: EFFORT * 2 ** level }, level);
      }
    };
    const solving = async (): Promise<void> => {
      await Promise.race([first, pause(HEAD_START)]);
      if (this.#open.length > 0) await this.#solve({ ...prover, solver: newSolver() }, pause);
    };
    const lines = Promise.all([guessing(), solving()]);
    // One may be in the middle of a long question when the other has decided all.
    const isDecided = new Promise<void>((resolve) => (this.#onDecided = resolve));
    await Promise.race([lines, isDecided]);
    await this.#explain(prover);
  }

  #onDecided?: () => void;

  #changed(): void {
    this.#publish();
    if (this.#open.length === 0) this.#onDecided?.();
  }

  // Guessing invariants from runs

  async #guess(prover: Prover, level: number): Promise<void> {
    const [model, samples] = [this.#model, this.#samples];
    if (this.#open.length === 0) return;
    samples.explore(PASSES * Math.min(1 + level, 5));
    this.#confirm();
    await this.#settle({ ...prover, isHasty: level === 0 && model.loops.length > 0 });
    await this.#seed(prover);
    if (this.#open.length === 0) return;
    const goals = goalsOf(model);
    const guesses = model.loops.flatMap((loop) =>
      new Guesser(model, samples, loop, goals.get(loop) ?? [], level)
        .guesses()
        .map((term) => ({ loop, term })),
    );
    const isEquation = ({ term }: Fact): boolean =>
      operatorOf(operatorOf(term) === "->" && level > 0 ? (operandsOf(term)[1] as Term) : term) === "==";
    await this.#learn(
      prover,
      guesses.filter(({ term }) => isLinear(term)),
      true,
    );
    if (guesses.every(({ term }) => isLinear(term)) && new Inductive(model, []).formulas.isLinear) return;
    const hasty = { ...prover, isHasty: level < 2 };
    await this.#learn(hasty, guesses.filter(isEquation), false);
    await this.#learn(
      hasty,
      guesses.toSorted((a, b) => Number(isLinear(a.term)) - Number(isLinear(b.term))),
      false,
      MAX_CURVED * (level + 1),
    );
  }

  async #learn(prover: Prover, guesses: Fact[], isRough: boolean, mostPerLoop = Infinity): Promise<void> {
    const untried = this.#model.loops.flatMap((loop) => {
      const own = guesses.filter((guess) => guess.loop === loop);
      const known = this.#facts.flatMap((fact) => (fact.loop === loop ? [fact.term] : []));
      const isCovered = coveredBy(known);
      return own.filter(({ term }) => !isCovered(term)).slice(0, mostPerLoop);
    });
    if (this.#open.length === 0 || untried.length === 0) return;
    const found = await inductiveAmong(prover, this.#facts, untried, isRough);
    if (found.length === 0) return;
    const all = [...this.#facts, ...found];
    this.#facts = this.#model.loops.flatMap((loop) => {
      const own = all.filter((fact) => fact.loop === loop);
      const kept = new Set(strongest(own.map(({ term }) => term)));
      return own.filter(({ term }) => kept.has(term));
    });
    await this.#settle({ ...prover, isHasty: isRough });
  }

  /** Proves what follows from the facts. For the rest, it tries the inputs that the solver suspects. */
  async #settle(prover: Prover): Promise<void> {
    const facts = this.#facts;
    let areSound: boolean | undefined;
    for (const check of this.#open) {
      const names = namesIn(check.condition);
      const answer = await canFail(prover, facts, check, names);
      if (answer.is === "impossible") {
        areSound ??= await areInductive({ ...prover, effort: 4 * prover.effort, isHasty: false }, facts);
        if (areSound) this.#findings.proofs.set(check, { facts });
      }
      let doubt: Doubt = { is: "hard" };
      if (answer.is === "possible") {
        const inputs = this.#inputsFrom(answer.values);
        const values = answer.values.slice(this.#model.inputs.size);
        const isLong = !this.#try(inputs, prover.effort / 2);
        doubt = {
          is: "possible",
          values: new Map(names.map((name, at) => [name, values[at] as Value])),
          ...(isLong && { inputs }),
        };
      }
      this.#findings.doubts.set(check, doubt);
      this.#changed();
    }
  }

  /** Where random inputs seldom get past the assumptions, the solver finds some that do. */
  async #seed(prover: Prover): Promise<void> {
    const samples = this.#samples;
    const ints = samples.liveness.inputs.filter((name) => this.#model.types.get(name) === "int");
    for (const loop of this.#model.loops) {
      const { formulas, inputs, loops } = new Inductive(this.#model, this.#facts);
      const head = loops.get(loop)?.back;
      for (
        let seed = 0;
        head && ints.length > 0 && seed < SEEDS && samples.rowsAt(loop).length < 100 && this.#open.length > 0;
        seed++
      ) {
        const wishes = ints
          .filter(() => seed > 0 && samples.pick([true, false]))
          .map((name) =>
            formulas.of([samples.pick(["==", ">"] as const), name, samples.smallNumber(50)], inputs),
          );
        const condition = formulas.all([head.reach, ...wishes]);
        const answer = await ask(prover.solver, {
          formulas,
          condition,
          wanted: [...inputs.values()],
          effort: EFFORT,
        });
        if (answer.is === "possible") this.#try(this.#inputsFrom(answer.values), 0);
        else if (seed === 0) break;
      }
    }
  }

  // Running the program

  #inputsFrom(values: Value[]): Inputs {
    const all = [...this.#model.inputs.keys()];
    return new Map(this.#samples.liveness.inputs.map((name) => [name, values[all.indexOf(name)] as Value]));
  }

  /** Says whether the run came to an end. */
  #try(inputs: Inputs, milliseconds: number): boolean {
    const isCut = this.#samples.run(inputs, PASSES).end === "cut";
    this.#confirm();
    const key = [milliseconds, ...inputs.values()].join();
    if (!isCut || milliseconds === 0 || this.#tried.has(key)) return !isCut;
    this.#tried.add(key);
    return this.#compiled.try(inputs, milliseconds);
  }

  #confirm(): void {
    for (const check of this.#open) {
      const inputs = this.#samples.failures.get(check);
      if (inputs) this.#compiled.try(this.#samples.shrink(inputs, check), 10 * EFFORT);
    }
    this.#changed();
  }

  /** Sweeps the inputs on which an open check may fail. If that is all of them, the checks that never fail are proved. */
  async #runMany(prover: Prover, level: number): Promise<void> {
    const checks = this.#open;
    const execution = new Inductive(this.#model, []);
    const { formulas } = execution;
    const mayFail = failureOf(execution, checks);
    const limits = this.#samples.constants
      .flatMap((constant) => [-constant, constant])
      .sort((a, b) => (a < b ? -1 : 1));

    /** The least literal that the input, times this sign, is surely not above. */
    const limitOf = async (input: Atom, sign: bigint): Promise<bigint | undefined> => {
      let [low, high] = [0, limits.length];
      while (low < high) {
        const middle = high === limits.length ? high - 1 : (low + high) >> 1;
        const condition = formulas.of(["and", mayFail, [">", ["*", sign, input], limits[middle] as bigint]]);
        if (
          (await ask(prover.solver, { formulas, condition, effort: EFFORT, isLinear: true })).is ===
          "impossible"
        )
          high = middle;
        else low = middle + 1;
      }
      return high < limits.length ? sign * (limits[high] as bigint) : undefined;
    };

    const ranges = new Map<string, Range>();
    for (const name of this.#samples.liveness.inputs) {
      const input = execution.inputs.get(name) as Atom;
      ranges.set(
        name,
        formulas.sortOf(input) === "Bool"
          ? "log"
          : { min: await limitOf(input, -1n), max: await limitOf(input, 1n) },
      );
    }
    if (this.#open.length === 0) return;
    const isBounded = [...ranges.values()].every(
      (range) => range === "log" || (range.min !== undefined && range.max !== undefined),
    );
    const time = Math.min(EFFORT * 2 ** level, 30_000);
    const runs = this.#compiled.sweep(ranges, isBounded ? 2 * time : time / 2);
    if (runs !== undefined)
      for (const check of checks)
        if (this.#open.includes(check)) this.#findings.proofs.set(check, { facts: [], runs });
    this.#changed();
    for (let size = 1e4; !isBounded && size < 1e16 && this.#open.length > 0; size *= 30) {
      const large = [...ranges].map(([name, range]): [string, Value] => [
        name,
        range === "log"
          ? this.#samples.pick([true, false])
          : (range.max ?? this.#samples.smallNumber(this.#samples.pick([size, size, 20]))),
      ]);
      this.#compiled.try(new Map(large), time / 20);
    }
    this.#changed();
  }

  // Leaving it to the solver

  async #solve(first: Prover, pause: (milliseconds: number) => Promise<void>): Promise<void> {
    const model = this.#model;
    const unsafe = new Set<Check>();
    for (let [effort, depth] = [2 * EFFORT, 1]; this.#open.length > 0; effort *= 2) {
      const prover = { ...first, effort };
      for (
        const started = Date.now();
        depth <= MAX_DEPTH && Date.now() - started < effort / 2 && (await this.#unroll(prover, depth));
      )
        depth *= 2;
      for (const check of model.checks) {
        if (!this.#open.includes(check) || unsafe.has(check) || !check.loop) continue;
        const facts = this.#facts.filter(({ term }) => isLinear(term) && partsOf(term).length < 12);
        const answer = await askHorn(prover.solver, {
          model,
          checks: [check],
          facts,
          isLinear: true,
          effort: 2 * effort,
        });
        if (answer === "unsafe") unsafe.add(check);
        else if (answer !== "unknown") await this.#learn(prover, answer, true);
      }
      await pause(effort / 10);
    }
  }

  /** Looks for a failure within so many passes of each loop. Says whether the solver could tell. */
  async #unroll({ solver, effort }: Prover, depth: number): Promise<boolean> {
    const execution = new Unrolled(this.#model, depth);
    const { formulas, inputs, overflow } = execution;
    for (let checks; (checks = this.#open).length > 0;) {
      const answer = await ask(solver, {
        formulas,
        condition: failureOf(execution, checks),
        wanted: [...inputs.values()],
        effort,
      });
      if (answer.is === "possible") this.#try(this.#inputsFrom(answer.values), effort);
      else if (answer.is === "impossible") {
        if (
          (await ask(solver, { formulas, condition: overflow, effort, isLinear: true })).is !== "impossible"
        )
          return true;
        for (const check of checks) this.#findings.proofs.set(check, { facts: [], depth });
      }
      this.#changed();
      if (this.#open.length === checks.length) return false;
    }
    return false;
  }

  // Saying why

  async #explain(prover: Prover): Promise<void> {
    const { proofs, failures } = this.#findings;
    // There may be a smaller run that fails too.
    if (failures.size > 0)
      this.#compiled.sweep(
        new Map(
          this.#samples.liveness.inputs.map((name) => [
            name,
            this.#model.types.get(name) === "log" ? "log" : {},
          ]),
        ),
        EFFORT / 3,
      );
    for (const [check, proof] of proofs) {
      if (this.#samples.interpreter.reached.has(check) || proof.runs !== undefined || proof.depth) continue;
      const execution = new Inductive(this.#model, proof.facts);
      const condition = execution.visitsTo(check)[0]?.reach ?? false;
      proof.isUnreached =
        (await ask(prover.solver, { formulas: execution.formulas, condition, effort: EFFORT })).is ===
        "impossible";
    }
    const checks = [...proofs].flatMap(([check, { facts }]) => (facts.length > 0 ? check : []));
    const cost = ({ term }: Fact): number =>
      partsOf(term).length + 20 * Number(namesIn(term).some((name) => this.#model.hidden.has(name)));
    const all = [...new Set(checks.flatMap((check) => proofs.get(check)?.facts ?? []))].sort(
      (a, b) => cost(a) - cost(b),
    );
    const facts = await neededFor({ ...prover, effort: EFFORT / 3, isHasty: true }, all, checks);
    if (!(await areInductive(prover, facts))) return this.#publish();
    for (const check of checks)
      if ((await canFail(prover, facts, check)).is === "impossible")
        Object.assign(proofs.get(check) ?? {}, { facts });
    this.#publish();
  }
}

const failureOf = (execution: Execution, checks: Check[]): Atom =>
  checks.reduce<Atom>((any, check) => execution.formulas.apply("or", any, execution.failure(check)), false);
