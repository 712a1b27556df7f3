// The ways to a goal. Truth tables keep out any that would need what does not follow, so none is a blind alley,
// and always taking the first comes to an end.
import { Knowledge } from "./knowledge.js";
import { infer, type Claim, type Subproof, type Term } from "./terms.js";

/** Proves one goal, the better the higher the level. */
export type Task = (level: number) => Term;
export type TaskMaker = (knowledge: Knowledge, goal: Claim) => Task;

/** Sets up its own tasks only when it is tried. */
export type Move = () => Task;

const isLiteral = ({ kind, a }: Claim): boolean =>
  ["variable", "constant"].includes(kind === "not" ? a.kind : kind);

export class Moves {
  readonly #knowledge: Knowledge;
  readonly #goal: Claim;
  readonly #taskFor: TaskMaker;

  constructor(knowledge: Knowledge, goal: Claim, taskFor: TaskMaker) {
    [this.#knowledge, this.#goal, this.#taskFor] = [knowledge, goal, taskFor];
  }

  #subproof(assumed: Claim, goal: Claim, usedUp?: Claim): (level: number) => Subproof {
    const { setting, scope } = this.#knowledge;
    const written = scope?.closed.find(
      ({ assumption, result }) => assumption.claim === assumed && result.claim === goal,
    );
    if (written) return () => written;
    const resumes = scope?.open?.terms[0]?.claim === assumed ? scope.open : undefined;
    const terms = resumes?.terms ?? [infer(assumed, "AS")];
    const task = this.#taskFor(new Knowledge(setting, terms, resumes, this.#knowledge, usedUp), goal);
    return (level) => ({ assumption: terms[0] as Term, result: task(level), resumes });
  }

  #by(rule: Term["rule"], parts: () => ((level: number) => Term | Subproof)[]): Move {
    return () => {
      const tasks = parts();
      return (level) => infer(this.#goal, rule, ...tasks.map((task) => task(level)));
    };
  }

  #from(rule: Term["rule"], ...goals: Claim[]): Move {
    return this.#by(rule, () => goals.map((goal) => this.#taskFor(this.#knowledge, goal)));
  }

  /** Proves a lemma without the fact that is its `purpose`, and then goes on with both. */
  #after(lemma: Claim, purpose?: Claim, isIntended = false): Move {
    return () => {
      const knowledge = this.#knowledge;
      const first = this.#taskFor(purpose ? knowledge.without(purpose) : knowledge, lemma);
      // What follows holds on to this one object, which gets each better proof of the lemma.
      const proved = { ...first(0), ...(isIntended && { estimate: 0 }) };
      const assumed = knowledge.scope?.open?.terms[0]?.claim;
      const closes = assumed && (lemma === assumed.negation || lemma.negation === assumed);
      const scope = closes ? knowledge.scope && { ...knowledge.scope, open: undefined } : knowledge.scope;
      const rest = this.#taskFor(new Knowledge(knowledge.setting, [proved], scope, knowledge), this.#goal);
      return (level) => {
        const { rule, from } = first(level);
        Object.assign(proved, { rule, from });
        return rest(level);
      };
    };
  }

  #byCases(disjunction: Claim, usedUp = disjunction): Move {
    const { a, b } = disjunction;
    return this.#by("∨E", () => [
      () => this.#knowledge.facts.get(disjunction) as Term,
      ...[a, b].map((side) => this.#subproof(side, this.#goal, usedUp)),
    ]);
  }

  #byExcludedMiddle(claim: Claim): Move {
    const sides = [claim, this.#knowledge.setting.claims.not(claim)];
    return this.#by("LEM", () => sides.map((side) => this.#subproof(side, this.#goal)));
  }

  #indirectly(): Move {
    const { claims } = this.#knowledge.setting;
    return this.#by("IP", () => [this.#subproof(claims.not(this.#goal), claims.bottom)]);
  }

  #introduction(): Move | undefined {
    const { kind, a, b } = this.#goal;
    if (kind === "and") return this.#from("∧I", a, b);
    if (kind === "implies") return this.#by("→I", () => [this.#subproof(a, b)]);
    if (kind === "iff") return this.#by("↔I", () => [this.#subproof(a, b), this.#subproof(b, a)]);
    if (kind === "not")
      return this.#by("¬I", () => [this.#subproof(a, this.#knowledge.setting.claims.bottom)]);
  }

  /** The rows where all the live facts hold, and for each of them the rows where the others do. */
  #rows(live: Claim[]): [all: bigint, others: bigint[]] {
    const { everyRow } = this.#knowledge.setting.claims;
    const after = [everyRow];
    for (const { rows } of live.toReversed()) after.push((after.at(-1) as bigint) & rows);
    let before = everyRow;
    const others = live.map(({ rows }, index) => {
      const both = before & (after[live.length - 1 - index] as bigint);
      before &= rows;
      return both;
    });
    return [before, others];
  }

  /** Live facts that suffice for the goal, of which none can be spared. The small ones are kept first. */
  #core(live: Claim[]): Set<Claim> {
    const after = [this.#knowledge.setting.claims.everyRow];
    for (const { rows } of live.toReversed()) after.push((after.at(-1) as bigint) & rows);
    let failing = (after[0] as bigint) ^ this.#goal.rows;
    return new Set(
      live.filter(({ rows }, index) => {
        const isNeeded = (failing & (after[live.length - 1 - index] as bigint)) !== 0n;
        if (isNeeded) failing &= rows;
        return isNeeded;
      }),
    );
  }

  /** The moves that take a live fact apart, given the rows where the others hold. */
  *#uses(fact: Claim, others: bigint): Generator<Move> {
    const { claims, hasDerivedRules } = this.#knowledge.setting;
    const { kind, a, b } = fact;
    const isSure = (claim: Claim): boolean =>
      (others & claim.rows) === others && !this.#knowledge.facts.has(claim);
    const wantsBottom = this.#goal === claims.bottom;
    if (kind === "or") yield this.#byCases(fact);
    const needs = kind === "implies" ? [a] : kind === "iff" ? [a, b] : [];
    if (kind === "not" && wantsBottom) needs.push(a);
    if (hasDerivedRules && kind === "implies") needs.push(claims.not(b));
    if (hasDerivedRules && kind === "or") needs.push(claims.not(a), claims.not(b));
    for (const need of needs) if (isSure(need)) yield this.#after(need, fact);
    if (kind === "iff")
      for (const side of [a, b]) {
        const denial = claims.not(side);
        if ((others & fact.rows & side.rows) === 0n && !this.#knowledge.facts.has(denial))
          yield this.#after(denial);
      }
  }

  /** Moves that are never needed, but may be shorter. */
  *#shortCuts(core: Set<Claim>): Generator<Move> {
    const { claims } = this.#knowledge.setting;
    const { kind, a, b } = this.#goal;
    if (kind === "or" && a.kind === "not" && b.kind === "not")
      yield this.#from("DeM", claims.not(claims.join("and", a.a, b.a)));
    const splits = new Set(
      kind === "or"
        ? [a, b].map((side) => (side.kind === "not" || side.kind === "implies" ? side.a : side))
        : [],
    );
    for (const fact of core) {
      if (fact.kind === "implies" || fact.kind === "iff") splits.add(fact.a);
      if (fact.kind === "not" && fact.a.kind === "and")
        yield this.#byCases(claims.join("or", claims.not(fact.a.a), claims.not(fact.a.b)), fact);
    }
    for (const claim of splits) if (!this.#knowledge.facts.has(claim)) yield this.#byExcludedMiddle(claim);
  }

  /** The moves that make the assumption that the student has open here. */
  *#resuming(assumed: Claim): Generator<Move> {
    const { kind, a, b, negation } = this.#goal;
    const isIntroduced =
      kind === "iff" ? a === assumed || b === assumed : /implies|not/.test(kind) && a === assumed;
    if (isIntroduced) yield this.#introduction() as Move;
    for (const fact of this.#knowledge.facts.keys())
      if (fact.kind === "or" && (fact.a === assumed || fact.b === assumed)) yield this.#byCases(fact);
    if (negation === assumed) yield this.#indirectly();
  }

  /** What the student's subproofs here may be meant to show. */
  *#intended(rows: bigint): Generator<Move> {
    const { setting, scope, facts } = this.#knowledge;
    const { claims } = setting;
    const lemmas = new Set<Claim>();
    const assumed = scope?.open?.terms[0]?.claim;
    const refuted = (claim: Claim): Claim[] => [
      claims.not(claim),
      ...(claim.kind === "not" ? [claim.a] : []),
    ];
    if (assumed) refuted(assumed).forEach((lemma) => lemmas.add(lemma));
    for (const { assumption, result } of scope?.closed ?? []) {
      const [first, last] = [assumption.claim, result.claim];
      const shown =
        last === claims.bottom
          ? refuted(first)
          : [last, claims.join("implies", first, last), claims.join("iff", first, last)];
      shown.forEach((lemma) => lemmas.add(lemma));
      if (setting.hasDerivedRules && last === this.#goal)
        yield this.#byExcludedMiddle(first.kind === "not" ? first.a : first);
    }
    for (const lemma of lemmas)
      if (lemma !== this.#goal && (rows & lemma.rows) === rows && facts.get(lemma)?.estimate !== 0)
        yield this.#after(lemma, undefined, true);
  }

  /** In the order in which a student would think of them. */
  *all(): Generator<Move> {
    const [knowledge, goal] = [this.#knowledge, this.#goal];
    const { claims, hasDerivedRules } = knowledge.setting;
    const [ready, clash] = [knowledge.obtain(goal), knowledge.facts.get(claims.bottom)];
    const atOnce = [ready, clash && goal !== claims.bottom && infer(goal, "X", clash)].flatMap(
      (term) => term || [],
    );
    const assumed = knowledge.scope?.open?.terms[0]?.claim;
    if (assumed) yield* this.#resuming(assumed);
    for (const term of atOnce) yield () => () => term;
    if (atOnce.some(({ estimate }) => estimate < 4) && !assumed) return;
    const introduction = this.#introduction();
    if (introduction) yield introduction;

    const live = [...knowledge.live].sort((a, b) => b.formula.size - a.formula.size);
    const [rows, others] = this.#rows(live);
    knowledge.setting.work += live.length;
    const sides = goal.kind === "or" ? [goal.a, goal.b].filter((side) => (rows & side.rows) === rows) : [];
    if (rows !== 0n) for (const side of sides) yield this.#from("∨I", side);

    const core = this.#core(live);
    const literals = live.filter(isLiteral).reduce((both, literal) => both & literal.rows, claims.everyRow);
    const isSettled = (claim: Claim): boolean => [0n, literals].includes(claim.rows & literals);
    // A fact with a side that the literals settle makes the proof no wider.
    const rank = (fact: Claim): number => {
      const { a, b } = fact.kind === "not" ? fact.a : fact;
      return isSettled(a) || isSettled(b) ? 0 : 1;
    };
    const facts = live
      .filter((fact) => !isLiteral(fact))
      .reverse()
      .sort((a, b) => rank(a) - rank(b));
    const uses = (fact: Claim): Iterable<Move> => this.#uses(fact, others[live.indexOf(fact)] as bigint);
    for (const fact of facts) if (core.has(fact)) yield* uses(fact);

    if (goal !== claims.bottom && rows === 0n) yield this.#from("X", claims.bottom);
    if (goal !== claims.bottom) yield this.#indirectly();
    if (rows === 0n) for (const side of sides) yield this.#from("∨I", side);
    if (knowledge.scope) yield* this.#intended(rows);
    for (const fact of facts) if (!core.has(fact)) yield* uses(fact);
    if (hasDerivedRules) yield* this.#shortCuts(core);
  }
}
