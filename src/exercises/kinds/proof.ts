import { undecided, type Kind } from "./kind.js";

export const proof: Kind = async (_ask, fields) => {
  const rules = fields.optional("rules")?.choice(["basic", "all"] as const) ?? "all";
  return { shown: { rules }, judge: () => undecided("Proofs cannot be checked yet.") };
};
