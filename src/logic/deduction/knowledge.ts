// What is at hand at one place in a proof, with all that follows from it without a choice.
import { infer, type Claim, type Claims, type Scope, type Term } from "./terms.js";

export interface Setting {
  claims: Claims;
  hasDerivedRules: boolean;
  /** Counts up as the search goes on. */
  work: number;
}

export class Knowledge {
  readonly setting: Setting;
  /** The student's lines at this place, if they have been here. */
  readonly scope?: Scope;
  readonly facts: Map<Claim, Term>;
  /** The facts that have not been taken apart. They always suffice for the goal, and using one up ensures an end. */
  readonly live: Set<Claim>;

  constructor(setting: Setting, terms: Term[], scope?: Scope, earlier?: Knowledge, usedUp?: Claim) {
    [this.setting, this.scope] = [setting, scope];
    this.facts = new Map(earlier?.facts);
    this.live = new Set(earlier?.live);
    if (usedUp) this.live.delete(usedUp);
    for (const term of terms) this.facts.set(term.claim, term);
    if (terms.length > 0) this.#saturate();
    for (const { claim } of terms) this.#enliven(claim);
    this.#simplify();
  }

  without(usedUp: Claim): Knowledge {
    return new Knowledge(this.setting, [], this.scope, this, usedUp);
  }

  /** A fact, or what `∧I` and `∨I` make of facts. */
  obtain(claim: Claim): Term | undefined {
    const known = this.facts.get(claim);
    if ((claim.kind !== "and" && claim.kind !== "or") || (known && known.estimate < 2)) return known;
    const [a, b] = [this.obtain(claim.a), this.obtain(claim.b)];
    const side = a && b ? (b.estimate < a.estimate ? b : a) : (a ?? b);
    const built = claim.kind === "or" ? side && infer(claim, "∨I", side) : a && b && infer(claim, "∧I", a, b);
    return built && !(known && known.estimate <= built.estimate) ? built : known;
  }

  #saturate(): void {
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      const learn = (term: Term | undefined): void => {
        if (!term || term.estimate >= (this.facts.get(term.claim)?.estimate ?? Infinity)) return;
        this.facts.set(term.claim, term);
        hasGrown = true;
      };
      for (const fact of this.facts.values()) {
        this.setting.work++;
        this.#eliminate(fact, learn);
        if (this.setting.hasDerivedRules) this.#useDerivedRules(fact, learn);
      }
    }
  }

  #eliminate(fact: Term, learn: (term: Term | undefined) => void): void {
    const { claims } = this.setting;
    const { kind, a, b } = fact.claim;
    const apply = (rule: Term["rule"], need: Claim, gives: Claim): void => {
      const minor = this.obtain(need);
      learn(minor && infer(gives, rule, fact, minor));
    };
    if (kind === "and") for (const side of [a, b]) learn(infer(side, "∧E", fact));
    if (kind === "implies") apply("→E", a, b);
    if (kind === "iff") for (const side of [a, b]) apply("↔E", side, side === a ? b : a);
    if (kind !== "not") return;
    apply("¬E", a, claims.bottom);
    // Without the derived rules, a short subproof takes `¬¬A` and `¬(A ∨ B)` apart.
    const refute = (assumed: Claim, gives: Claim, rule: Term["rule"]): void => {
      const assumption = infer(assumed, "AS");
      const denied = assumed === a ? assumption : infer(a, "∨I", assumption);
      learn(infer(gives, rule, { assumption, result: infer(claims.bottom, "¬E", fact, denied) }));
    };
    if (this.setting.hasDerivedRules) return;
    if (a.kind === "not") refute(a, a.a, "IP");
    for (const side of a.kind === "or" ? [a.a, a.b] : []) {
      refute(side, claims.not(side), "¬I");
      if (side.kind === "not") refute(side, side.a, "IP");
    }
  }

  #useDerivedRules(fact: Term, learn: (term: Term | undefined) => void): void {
    const { claims } = this.setting;
    const { kind, a, b } = fact.claim;
    const deny = (rule: Term["rule"], side: Claim, gives: () => Claim): void => {
      const denial = side.negation && this.facts.get(side.negation);
      learn(denial && infer(gives(), rule, fact, denial));
    };
    const dualOf = (junction: string): "and" | "or" => (junction === "and" ? "or" : "and");
    if (kind === "implies") deny("MT", b, () => claims.not(a));
    if (kind === "or") for (const side of [a, b]) deny("DS", side, () => (side === a ? b : a));
    if ((kind === "and" || kind === "or") && a.kind === "not" && b.kind === "not")
      learn(infer(claims.not(claims.join(dualOf(kind), a.a, b.a)), "DeM", fact));
    if (kind === "not" && a.kind === "not") learn(infer(a.a, "DNE", fact));
    if (kind === "not" && (a.kind === "and" || a.kind === "or"))
      learn(infer(claims.join(dualOf(a.kind), claims.not(a.a), claims.not(a.b)), "DeM", fact));
  }

  #enliven(claim: Claim): void {
    const { kind, a, b } = claim;
    const { claims } = this.setting;
    if (kind === "and") for (const side of [a, b]) this.#enliven(side);
    else if (kind === "not" && a.kind === "not") this.#enliven(a.a);
    else if (kind === "not" && a.kind === "or")
      for (const side of [a.a, a.b]) this.#enliven(claims.not(side));
    else this.live.add(claim);
  }

  /** Puts in the place of a live fact any smaller ones that say as much. */
  #simplify(): void {
    for (const claim of this.live) {
      const { kind, a, b } = claim;
      let choices: (Claim | undefined)[][] = [];
      if (kind === "or") choices = [[a], [b]];
      if (kind === "implies") choices = [[b], [a.negation]];
      if (kind === "iff")
        choices = [
          [a, b],
          [a.negation, b.negation],
        ];
      if (kind === "not" && a.kind === "and") choices = [[a.a.negation], [a.b.negation]];
      const parts = choices.find((choice) => choice.every((part) => part && this.facts.has(part)));
      if (!parts) continue;
      this.live.delete(claim);
      for (const part of parts) this.#enliven(part as Claim);
    }
  }
}
