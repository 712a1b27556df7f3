import { isCompound, type Connective, type Formula } from "./formula.js";

/** How formulas are spelt. */
export interface Symbols extends Record<Connective | "not" | "true" | "false", string> {
  name?: (name: string) => string;
  /** A chain such as `A ∧ B ∧ C` builds up from its end. */
  groupsRight?: boolean;
}

export const PROP_SYMBOLS: Symbols = {
  not: "¬",
  and: "∧",
  or: "∨",
  implies: "→",
  iff: "↔",
  xor: "⊕",
  true: "verum",
  false: "falsum",
};

export const showValue = (value: boolean, symbols: Symbols): string => (value ? symbols.true : symbols.false);

/** Every compound operand gets parentheses, so that a reader needs no table of precedence. */
export function show(formula: Formula, symbols: Symbols): string {
  const showOperand = (operand: Formula): string =>
    isCompound(operand) ? `(${show(operand, symbols)})` : show(operand, symbols);
  switch (formula.kind) {
    case "constant":
      return showValue(formula.value, symbols);
    case "variable":
      return symbols.name?.(formula.name) ?? formula.name;
    case "not":
      return symbols.not + showOperand(formula.operands[0]);
    default:
      return formula.operands.map(showOperand).join(` ${symbols[formula.kind]} `);
  }
}
