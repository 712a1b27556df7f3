// What `verify` answers.
import type { Diagnostic, Place } from "../../core/diagnostic.js";

/** A division's place is its operator. */
export interface VerifiedCheck extends Place {
  kind: "assert" | "invariant" | "division";
  verdict: "proved" | "refuted" | "unknown";
  /** For a refuted check: the inputs of a run that fails it, as `propc run` takes them. */
  inputs?: Record<string, string>;
  /** How that run fails, why the check is unknown, or what is unusual about its proof. */
  message?: string;
  hint?: string;
}

export interface Verification {
  /** `refuted` if any check is, and `proved` if all are. */
  verdict: VerifiedCheck["verdict"];
  checks: VerifiedCheck[];
  /** What the proofs needed beyond the written invariants, by the place of each loop. One that is not `isProp` is in words. */
  invariants: { line: number; column: number; condition: string; isProp: boolean }[];
  /** As the command prints it. */
  text: string;
}

/** All that is known so far. A program with errors has no `verification`. */
export interface Progress {
  diagnostics: Diagnostic[];
  verification?: Verification;
}
