// Finds bounds on a loop's inputs that spare it tests, and that only a run too long to wait for would pass.
import type { Nest } from "../3-ranges/index.js";
import { between, intersection, isSafe, SAFE, type Range } from "../3-ranges/range.js";
import type * as ast from "../tree/ast.js";
import { isLoop, TESTED_LIMIT, variableOf, variablesIn, withoutParentheses } from "../tree/ast.js";
import { changesBy, stepsOf, writesIn } from "./usage.js";

/** No program that ends in good time makes more passes. */
const MOST_PASSES = 1e10;
/** How many statements before a `while` may set its counter. */
const LOOK_BACK = 8;
const LIMITS = [
  SAFE,
  TESTED_LIMIT,
  1e15,
  1e14,
  1e13,
  1e12,
  1e11,
  1e10,
  1e9,
  1e8,
  1e7,
  1e6,
  1e5,
  1e4,
  1e3,
  100,
];

export function boundedEntry(entry: Nest["entry"], bounds: ast.Bound[]): Nest["entry"] {
  const bounded = new Map(entry);
  for (const { variable, limit, isTwoSided } of bounds)
    bounded.set(
      variable,
      intersection(entry.get(variable) as Range, between(isTwoSided ? -limit : -Infinity, limit)),
    );
  return bounded;
}

export interface Search {
  loop: ast.Loop;
  entry: Nest["entry"];
  /** The variables that must be plain numbers as the loop starts, and those that it only compares. */
  guarded: ast.Variable[];
  isOnlyCompared(variable: ast.Variable): boolean;
  /** How many tests the loop needs under these bounds, or Infinity once trying has cost too much. */
  countTests(bounds: ast.Bound[]): number;
}

/** Starts from the tightest bounds that are harmless, and loosens each as far as costs no test. */
export function chooseBounds({ loop, entry, guarded, isOnlyCompared, countTests }: Search): ast.Bound[] {
  const unsure = guarded.filter((variable) => !isSafe(entry.get(variable) as Range));
  const depths = sizesOf(loop, new Set(unsure));
  let bounds = unsure.map((variable): ast.Bound => {
    const depth = depths.get(variable);
    const least = depth ? MOST_PASSES ** (1 / depth) * 0.99 : TESTED_LIMIT;
    return { variable, limit: LIMITS.findLast((limit) => limit >= least) as number, isTwoSided: true };
  });
  const fewest = bounds.length > 0 ? countTests(bounds) : 0;

  function loosens(index: number, change: Partial<ast.Bound>): boolean {
    const looser = bounds.with(index, { ...(bounds[index] as ast.Bound), ...change });
    const isFree = fewest < Infinity && countTests(looser) <= fewest;
    if (isFree) bounds = looser;
    return isFree;
  }

  unsure.forEach((variable, index) => {
    let [refused, allowed] = [-1, LIMITS.indexOf((bounds[index] as ast.Bound).limit)];
    // The two loosest are by far the most common answers.
    while (allowed - refused > 1) {
      const next = refused < 1 ? refused + 1 : (refused + allowed) >> 1;
      if (loosens(index, { limit: LIMITS[next] })) allowed = next;
      else refused = next;
    }
    const { min } = entry.get(variable) as Range;
    if (allowed > 0 && (min >= -(LIMITS[allowed] as number) || isOnlyCompared(variable)))
      loosens(index, { isTwoSided: false });
  });
  return bounds;
}

/** The variables that say how many passes a loop makes, each with how many such loops nest. */
function sizesOf(nest: ast.Loop, unsure: Set<ast.Variable>): Map<ast.Variable, number> {
  const depths = new Map<ast.Variable, number>();
  /** The size that each counter runs up to. */
  const sizes = new Map([...unsure].map((variable) => [variable, variable]));

  function visit(statement: ast.Statement, around: ast.Variable[], earlier: ast.Statement[]): void {
    if (!isLoop(statement)) return;
    const size = sizeOf(statement, earlier, sizes);
    const open = size ? [...around, size] : around;
    if (size) depths.set(size, Math.max(depths.get(size) ?? 0, open.filter((each) => each === size).length));
    const { body } = statement.body;
    body.forEach((inner, index) => visit(inner, open, body.slice(Math.max(0, index - LOOK_BACK), index)));
  }

  visit(nest, [], []);
  return depths;
}

/** The one size among the two ends of a loop that counts by one or two. Notes it as the counter's too. */
function sizeOf(
  loop: ast.Loop,
  earlier: ast.Statement[],
  sizes: Map<ast.Variable, ast.Variable>,
): ast.Variable | undefined {
  const test = withoutParentheses(loop.test);
  if (test.type !== "BinaryExpression" || !/[<>]/.test(test.operator)) return undefined;
  const counts = stepsOf(loop).filter(
    ({ left, right }) => (changesBy("+-", left.variable, right) ?? Infinity) <= 2,
  );
  const sides = [test.left, test.right];
  const counter = sides
    .map(variableOf)
    .find((variable) => counts.some(({ left }) => left.variable === variable));
  if (!counter) return undefined;

  const before = loop.type === "ForStatement" ? [loop.init] : earlier.filter((each) => !isLoop(each));
  const start = before.flatMap(writesIn).findLast(({ variable }) => variable === counter)?.value;
  const ends = start ? [start, ...sides.filter((side) => variableOf(side) !== counter)] : sides;
  const sized = ends.filter((end) => [...variablesIn(end)].some((variable) => sizes.has(variable)));
  const found = new Set(sized.map((end) => sizes.get(nearVariable(end) as ast.Variable)));
  const [size] = found;
  if (found.size !== 1 || !size) return undefined;
  sizes.set(counter, size);
  return size;
}

/** The variable in `n`, `-n`, `n + 1` or `n * 2`: a value that is at least about as large. */
function nearVariable(expression: ast.Expression): ast.Variable | undefined {
  const node = withoutParentheses(expression);
  if (node.type === "UnaryExpression") return variableOf(node.argument);
  const isOffset =
    node.type === "BinaryExpression" && "+-*".includes(node.operator) && node.right.type === "Literal";
  return variableOf(isOffset ? node.left : node);
}
