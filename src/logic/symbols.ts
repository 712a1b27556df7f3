import { isCompound, not, or, type Connective, type Formula } from "./formula.js";

/** How formulas are spelt. */
export interface Symbols extends Record<Connective | "not" | "true" | "false", string> {
  name?: (name: string) => string;
  /** A chain such as `A ∧ B ∧ C` builds up from its end. */
  groupsRight?: boolean;
  /** For a notation that does not put every connective before or between its operands. */
  show?: (formula: Formula) => string;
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
  if (symbols.show) return symbols.show(formula);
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

/** As in `A'B + C`. Here a product needs no brackets inside a sum. */
export function showAlgebra(formula: Formula): string {
  const { kind, operands } = formula;
  const inner = (operand: Formula): string =>
    isCompound(operand) && (operand.kind !== "and" || kind === "and" || kind === "not")
      ? `(${showAlgebra(operand)})`
      : showAlgebra(operand);
  switch (kind) {
    case "constant":
      return formula.value ? "1" : "0";
    case "variable":
      return formula.name;
    case "not":
      return `${inner(operands[0])}'`;
    case "implies":
      return showAlgebra(or(not(operands[0]), operands[1]));
    case "and":
      // Side by side, a constant would look like a part of a name.
      return operands
        .map(inner)
        .reduce((left, right) => left + (/^\d/.test(right) || /^\d'*$/.test(left) ? "·" : "") + right);
    default:
      return operands.map(inner).join({ or: " + ", xor: " ⊕ ", iff: " ≡ " }[kind]);
  }
}
