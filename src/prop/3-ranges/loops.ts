// Finds ranges that hold at the head of a loop on every pass: guess, grow until a pass keeps to them, tighten.
import type { Expression, Variable } from "../tree/ast.js";
import { assume } from "./expressions.js";
import type { Fact, Facts } from "./facts.js";
import {
  ANY,
  between,
  contains,
  intersection,
  magnitude,
  product,
  SAFE,
  sum,
  union,
  ZERO,
  type Range,
} from "./range.js";
import type { LoopSurvey } from "./survey.js";

export interface Loop extends LoopSurvey {
  test: Expression;
  followBody(): void;
  /** Nested loops multiply the passes, so a program has a budget for them. */
  mayRepeat(): boolean;
}

/** One variable's ranges before the loop, at its head, and on the latest pass. */
interface Track {
  variable: Variable;
  isTested: boolean;
  entry: Fact | undefined;
  /** A head that is right whatever the loop does. */
  surely: Range;
  head: Range | undefined;
  afterTest?: Range;
  afterBody?: Fact;
}

/** How many passes a bound may creep outward before it jumps. */
const PATIENCE = 2;
const MAX_TIGHTENINGS = 2;
/** Enough to halve any safe integer down to zero. */
const MAX_UNROLLED = 64;
/** After its first passes, a loop is unlikely to end soon unless its condition's variables gain or lose bits. */
const FIRST_PASSES = 4;
const MIN_LEAP = 0.4;

/** Returns the most passes that the loop can make. */
export function followLoop(loop: Loop, facts: Facts): number {
  const tracks = tracksOf(loop, facts);
  for (let passes = 0, hasGrown = true; hasGrown; passes++) {
    const isLast = !loop.mayRepeat();
    if (isLast) for (const track of tracks) track.head = track.surely;
    followPass(loop, tracks, facts);
    hasGrown = !isLast && tracks.filter((track) => grow(track, passes >= PATIENCE)).length > 0;
  }
  for (let round = 0; tighten(tracks) && round < MAX_TIGHTENINGS && loop.mayRepeat(); round++) {
    followPass(loop, tracks, facts);
  }

  let passes = passCount(tracks);
  const mayBeShort = passes.max <= MAX_UNROLLED || passes.max === Infinity;
  if (
    loop.isInnermost &&
    mayBeShort &&
    tracks.some(({ head }) => head && magnitude(head) >= SAFE) &&
    loop.mayRepeat()
  ) {
    passes = unroll(loop, tracks, facts, passes.max <= MAX_UNROLLED) ?? passes;
    followPass(loop, tracks, facts);
  }
  for (const { variable, entry, head, afterBody } of tracks) {
    const drift = entry && afterBody ? sum(entry.drift, product(passes, afterBody.drift)) : ANY;
    if (head) facts.set(variable, { range: head, drift });
  }
  assume(loop.test, false, facts);
  return passes.max;
}

function tracksOf({ changes, tested }: Loop, facts: Facts): Track[] {
  const tracks: Track[] = [];
  for (const [variable, drift] of changes) {
    const entry = facts.get(variable);
    // Such a variable is declared afresh before every use.
    if (!entry && !variable.outlivesBlock) continue;
    const surely = entry ? sum(entry.range, drift) : ANY;
    const head = contains(drift, ANY) ? entry?.range : surely;
    tracks.push({ variable, isTested: tested.has(variable), entry, surely, head });
  }
  return tracks;
}

function followPass(loop: Loop, tracks: Track[], facts: Facts): void {
  facts.explore(() => {
    for (const { variable, head } of tracks) if (head) facts.set(variable, { range: head, drift: ZERO });
    assume(loop.test, true, facts);
    for (const track of tracks) track.afterTest = facts.get(track.variable)?.range;
    loop.followBody();
    for (const track of tracks) track.afterBody = facts.get(track.variable);
  });
}

/** Makes the head hold what the pass left, and says whether that changed it. */
function grow(track: Track, isImpatient: boolean): boolean {
  const { head, afterBody } = track;
  if (!afterBody || (head && contains(head, afterBody.range))) return false;
  const { range, drift } = afterBody;
  const keepsMoving = isImpatient || !contains(drift, ANY);
  if (!head || !keepsMoving) track.head = union(head ?? range, range);
  else {
    const min = range.min >= head.min ? head.min : range.min >= 0 ? 0 : -Infinity;
    track.head = between(min, range.max <= head.max ? head.max : range.max <= 0 ? 0 : Infinity);
  }
  return true;
}

/** A variable is at most its first value plus every pass's drift. Says whether the body would gain by it. */
function tighten(tracks: Track[]): boolean {
  const passes = passCount(tracks);
  let helpsBody = false;
  for (const track of tracks) {
    const { entry, head, afterTest, afterBody } = track;
    if (!entry || !head || !afterTest || !afterBody) continue;
    const reached = intersection(head, union(entry.range, afterBody.range));
    track.head = intersection(reached, sum(entry.range, product(passes, afterBody.drift)));
    helpsBody ||= !contains(track.head, afterTest);
  }
  return helpsBody;
}

/**
 * A variable that moves the same way on every pass, within bounds, limits their number.
 * Only those in the condition count: a total's bound may be one that is tested after the loop.
 */
function passCount(tracks: Track[]): Range {
  let most = Infinity;
  for (const { isTested, afterTest, afterBody } of tracks) {
    if (!isTested || !afterTest || !afterBody) continue;
    const step = Math.max(afterBody.drift.min, -afterBody.drift.max);
    const width = between(0, afterTest.max - afterTest.min).max;
    if (step > 0) most = Math.min(most, Math.floor(width / step) + 1);
  }
  return between(0, most);
}

/** Follows the passes one after another. If the loop must end soon, that bounds what multiplies too. */
function unroll(loop: Loop, tracks: Track[], facts: Facts, isShort: boolean): Range | undefined {
  const reached = tracks.map(({ entry }) => entry?.range);
  const sizes = (): number[] =>
    [...loop.tested].map((variable) => magnitude(facts.get(variable)?.range ?? ZERO));
  let passes = 0;
  facts.explore(() => {
    for (; passes <= MAX_UNROLLED && assume(loop.test, true, facts); passes++) {
      const before = sizes();
      loop.followBody();
      const leaps = sizes().some(
        (size, index) => Math.abs(Math.log2(size / (before[index] as number))) > MIN_LEAP,
      );
      if (!isShort && !leaps && passes >= FIRST_PASSES) passes = Infinity;
      tracks.forEach(({ variable }, index) => {
        const range = facts.get(variable)?.range;
        if (range) reached[index] = union(reached[index] ?? range, range);
      });
    }
  });
  if (passes > MAX_UNROLLED) return undefined;
  tracks.forEach((track, index) => (track.head &&= intersection(track.head, reached[index] ?? ANY)));
  return between(0, passes);
}
