import type { ArithmeticOperator } from "../tree/ast.js";

/** Bounds on an integer. Each is a safe integer, so that it is exact, or infinite. */
export interface Range {
  readonly min: number;
  readonly max: number;
  /** It has both signs, but is never zero. */
  readonly skipsZero?: boolean;
}

export const SAFE = Number.MAX_SAFE_INTEGER;

/** A bound past the safe range may have been rounded, so it is moved outward to one that surely holds. */
export const between = (min: number, max: number): Range => ({
  min: min < -SAFE ? -Infinity : Math.min(min, SAFE),
  max: max > SAFE ? Infinity : Math.max(max, -SAFE),
});

export const exactly = (value: number): Range => between(value, value);

export const ANY = between(-Infinity, Infinity);
export const ZERO = exactly(0);
export const NARROW = between(-SAFE, SAFE);

export const mayBeZero = ({ min, max, skipsZero }: Range): boolean => min <= 0 && max >= 0 && !skipsZero;

export function withoutZero({ min, max }: Range): Range {
  if (min < 0 && max > 0) return { min, max, skipsZero: true };
  return min < 0 ? between(min, Math.min(max, -1)) : between(Math.max(min, 1), Math.max(max, 1));
}

export const isSafe = ({ min, max }: Range): boolean => min >= -SAFE && max <= SAFE;
export const contains = (outer: Range, inner: Range): boolean =>
  outer.min <= inner.min && inner.max <= outer.max && (mayBeZero(outer) || !mayBeZero(inner));

export function union(a: Range, b: Range): Range {
  const hull = between(Math.min(a.min, b.min), Math.max(a.max, b.max));
  return mayBeZero(a) || mayBeZero(b) ? hull : withoutZero(hull);
}

/** With nothing in common, the code in question never runs, and any answer is right. */
export function intersection(a: Range, b: Range): Range {
  const min = Math.max(a.min, b.min);
  const common = between(min, Math.max(min, Math.min(a.max, b.max)));
  return a.skipsZero || b.skipsZero ? withoutZero(common) : common;
}

export const negated = ({ min, max }: Range): Range => between(-max, -min);

export const magnitude = ({ min, max }: Range): number => Math.max(-min, max);
const times = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

export const sum = (a: Range, b: Range): Range => between(a.min + b.min, a.max + b.max);

export function product(a: Range, b: Range): Range {
  const corners = [times(a.min, b.min), times(a.min, b.max), times(a.max, b.min), times(a.max, b.max)];
  return between(Math.min(...corners), Math.max(...corners));
}

function quotient(a: Range, b: Range): Range {
  if (b.max < 0) return negated(quotient(a, negated(b)));
  if (b.min < 0) return between(-magnitude(a), magnitude(a));
  const least = Math.max(1, b.min);
  const most = Math.max(1, b.max);
  return between(
    Math.trunc(a.min / (a.min < 0 ? least : most)),
    Math.trunc(a.max / (a.max > 0 ? least : most)),
  );
}

/** A divisor's real bound comes first even where the dividend's is tighter, so that loops settle at once. */
function remainder(a: Range, b: Range): Range {
  const belowDivisor = Math.max(0, magnitude(b) - 1);
  const limit = belowDivisor < SAFE / 2 ? belowDivisor : Math.min(belowDivisor, magnitude(a));
  return between(a.min < 0 ? -limit : 0, a.max > 0 ? limit : 0);
}

export const ARITHMETIC: Record<ArithmeticOperator, (a: Range, b: Range) => Range> = {
  "+": sum,
  "-": (a, b) => sum(a, negated(b)),
  "*": product,
  "/": quotient,
  "%": remainder,
};
