import { PropError, type Site } from "./errors.js";

/** Having one form for each value lets `===`, `<`, unary `-` and printing work without a helper. */
export type Int = number | bigint;

/** An int is a number while that is exact, and a bigint beyond. */
export function toInt(value: bigint): Int {
  const rounded = Number(value);
  return Math.abs(rounded) <= Number.MAX_SAFE_INTEGER ? rounded : value;
}

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (Math.abs(sum) <= Number.MAX_SAFE_INTEGER) return sum;
  }
  return toInt(BigInt(a) + BigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (Math.abs(difference) <= Number.MAX_SAFE_INTEGER) return difference;
  }
  return toInt(BigInt(a) - BigInt(b));
}

export function multiply(a: Int, b: Int, site: Site): Int {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (Math.abs(product) <= Number.MAX_SAFE_INTEGER) return product;
  }
  return multiplyLarge(a, b, site);
}

/** Stopping short of the engine's limit keeps the error quick, and leaves room for any sum. */
function multiplyLarge(a: Int, b: Int, site: Site): Int {
  try {
    const product = BigInt(a) * BigInt(b);
    if (Number.isFinite(Number(product))) return toInt(product);
    if (BigInt.asIntN(2 ** 27, product) === product) return product;
  } catch {
    // This engine's own limit is the lower one.
  }
  const hint = "an `int` holds up to 40 million digits; look for a loop that never stops multiplying";
  throw new PropError("integer-too-large", "this product is too large", hint, site);
}

export function divide(a: Int, b: Int, site: Site): Int {
  if (b === 0) throw divisionByZero(site);
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b);
  return toInt(BigInt(a) / BigInt(b));
}

export function remainder(a: Int, b: Int, site: Site): Int {
  if (b === 0) throw divisionByZero(site);
  if (typeof a === "number" && typeof b === "number") return a % b;
  return toInt(BigInt(a) % BigInt(b));
}

function divisionByZero(site: Site): PropError {
  const hint = "test the divisor first, as in `branch (d != 0) { ... }`";
  return new PropError("division-by-zero", "cannot divide by zero", hint, site);
}
