import { setFlagsFromString } from "node:v8";
import type { Source } from "../src/core/source.js";

const SHORT_SOURCE = 5000;

/** A short program is compiled before V8 could gain by optimising the parser, and trying costs a sixth of the run. */
export function withoutWarmUp<Result>(source: Source, compile: () => Result): Result {
  if (source.text.length > SHORT_SOURCE) return compile();
  setFlagsFromString("--no-opt");
  try {
    return compile();
  } finally {
    setFlagsFromString("--opt");
  }
}
