// Random well-typed programs as plain data, their text, and what BigInt says that they do.
import fc from "fast-check";

const INTS = ["a", "b", "c"];
const LOGS = ["p", "q"];
const COUNTERS = ["i", "j"];
/** The one name that a block may declare. */
export const LOCAL = "t";
const MAX_STEPS = 400;
const MAX_VALUE = 2n ** 2000n;

const LEVELS = ["<-> xor", "->", "or", "and", "== != < <= > >=", "+ -", "* / %"].map((level) =>
  level.split(" "),
);
const levelOf = (operator) => LEVELS.findIndex((level) => level.includes(operator));
export const oneOf = (items) => fc.constantFrom(...items);

const EDGES = [2n ** 26n, 94906266n, 2n ** 31n, 2n ** 32n, 2n ** 52n, 2n ** 53n, 2n ** 64n];
const natural = fc.oneof(
  { weight: 3, arbitrary: fc.bigInt(0n, 5n) },
  { weight: 2, arbitrary: fc.tuple(oneOf(EDGES), fc.bigInt(-4n, 3n)).map(([edge, offset]) => edge + offset) },
  fc.bigInt(0n, 2n ** 55n),
);
export const integer = fc
  .tuple(natural, fc.boolean())
  .map(([value, isNegative]) => (isNegative ? -value : value));

export const infix = (operators, left, right) => fc.tuple(left, oneOf(operators), right);
export const assignment = (name, value) => fc.record({ name, value });
const smaller = { maxDepth: 3, depthSize: "small" };

const { statements } = fc.letrec((tie) => {
  const variable = oneOf([...INTS, ...COUNTERS]);
  const simple = fc.oneof(variable, integer);
  const either = fc.oneof(tie("log"), tie("log"), tie("int"));
  const comparison = infix(LEVELS[4], variable, simple);
  const step = (name) =>
    assignment(fc.constant(name), infix(["+", "+", "-", "*", "/"], fc.constant(name), fc.bigInt(1n, 3n)));
  const countedLoop = fc
    .tuple(oneOf(COUNTERS), integer, fc.bigInt(0n, 7n), fc.boolean(), fc.boolean())
    .chain(([name, from, length, isUp, isStrict]) =>
      fc.record({
        init: fc.constant({ name, value: from }),
        test: fc.constant([
          name,
          (isUp ? "<" : ">") + (isStrict ? "" : "="),
          isUp ? from + length : from - length,
        ]),
        update: fc.bigInt(1n, 3n).map((size) => ({ name, value: [name, isUp ? "+" : "-", size] })),
        body: tie("statements"),
      }),
    );
  return {
    int: fc.oneof(
      smaller,
      simple,
      infix(["+", "-", "*", "+", "-", "*", "/", "%"], tie("int"), tie("int")),
      infix(["/", "%"], tie("int"), integer.filter(Boolean)),
      fc.tuple(simple, simple).map(([a, b]) => [a, "-", [[a, "/", b], "*", b]]),
      fc.tuple(oneOf(["-", "+"]), tie("int")),
    ),
    log: fc.oneof(
      smaller,
      fc.oneof(oneOf(LOGS), fc.boolean(), comparison),
      infix(LEVELS[4], tie("int"), tie("int")),
      infix(LEVELS.slice(0, 4).flat(), either, either),
      fc.tuple(fc.constant("not"), either),
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthSize: "medium" },
      fc.oneof(
        assignment(variable, tie("int")),
        variable.chain(step),
        assignment(oneOf(LOGS), tie("log")),
        fc.record({ show: fc.tuple(tie("int"), tie("log")) }),
      ),
      fc.record({ test: tie("log"), then: tie("statements"), otherwise: tie("statements") }),
      countedLoop,
      variable.chain((name) =>
        fc.record({
          test: fc.oneof(infix(LEVELS[4], fc.constant(name), simple), tie("log")),
          body: fc.tuple(tie("statements"), step(name)).map(([body, last]) => [...body, last]),
        }),
      ),
    ),
    statements: fc.array(tie("statement"), { maxLength: 4 }),
  };
});

/** Each int starts from a literal, which the compiler can see, or from an input, which it cannot. */
export const randomProgram = fc.record({
  starts: fc.array(fc.record({ value: integer, isInput: fc.boolean() }), {
    minLength: INTS.length,
    maxLength: INTS.length,
  }),
  body: statements,
});

const inputsOf = ({ starts }) =>
  Object.fromEntries(starts.flatMap(({ value, isInput }, index) => (isInput ? [[INTS[index], value]] : [])));

export function textOf({ starts, body }) {
  const ints = starts.map(({ value, isInput }, index) => INTS[index] + (isInput ? "" : ` = ${value}`));
  return `${ints.join(", ")}, i = 0, j = 0, k = 0 : int;\n${LOGS.join(", ")} : log;\n${blockText(body)}`;
}

const blockText = (body) => body.map((statement) => `${statementText(statement)}\n`).join("");
const assignmentText = ({ name, value }) => `${name} = ${expressionText(value)}`;

function statementText({ name, value, isLocal, show, claim, test, then, otherwise, init, update, body }) {
  if (name) return `${assignmentText({ name, value })}${isLocal ? " : int" : ""};`;
  if (show) return `exhibit("%d %l", ${show.map((part) => expressionText(part)).join(", ")});`;
  const condition = expressionText(test);
  if (claim) return `${claim}(${condition});`;
  if (then)
    return `branch (${condition}) {\n${blockText(then)}}${otherwise.length ? ` else {\n${blockText(otherwise)}}` : ""}`;
  const heading = init
    ? `for (${assignmentText(init)}; ${condition}; ${assignmentText(update)})`
    : `while (${condition})`;
  return `${heading} {\n${blockText(body)}}`;
}

/** Leaves out every parenthesis that precedence makes needless. */
function expressionText(node, level = 0) {
  if (typeof node === "boolean") return node ? "verum" : "falsum";
  if (!Array.isArray(node)) return String(node);
  if (node.length === 2) return `${node[0]} ${expressionText(node[1], LEVELS.length)}`;
  const own = levelOf(node[1]);
  const text = `${expressionText(node[0], own)} ${node[1]} ${expressionText(node[2], own + 1)}`;
  return own < level ? `(${text})` : text;
}

const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "<->": (a, b) => !a === !b,
  xor: (a, b) => !a !== !b,
};

const FAILURES = { assert: "assertion-failed", assume: "assumption-failed", invariant: "invariant-failed" };

/** The output, and the variables unless it fails. Nothing if it runs too long. */
export function evaluate({ starts, body }) {
  const variables = { i: 0n, j: 0n, k: 0n, p: false, q: false };
  starts.forEach(({ value }, index) => (variables[INTS[index]] = value));
  const tooLong = new Error();
  let output = "";
  let steps = 0;

  function valueOf(node) {
    if (!Array.isArray(node)) return typeof node === "string" ? variables[node] : node;
    if (node.length === 2)
      return node[0] === "not" ? !valueOf(node[1]) : OPERATIONS[node[0]](0n, valueOf(node[1]));
    const [left, operator, right] = node;
    if (operator === "and") return Boolean(valueOf(left) && valueOf(right));
    if (operator === "or") return Boolean(valueOf(left) || valueOf(right));
    if (operator === "->") return Boolean(!valueOf(left) || valueOf(right));
    const result = OPERATIONS[operator](valueOf(left), valueOf(right));
    if (result > MAX_VALUE || result < -MAX_VALUE) throw tooLong;
    return result;
  }
  function check({ claim, test }) {
    if (!valueOf(test)) throw { error: FAILURES[claim], values: { ...variables } };
  }
  function passes(test, body) {
    body.filter(({ claim }) => claim === "invariant").forEach(check);
    return valueOf(test);
  }
  function perform({ probe, name, value, show, claim, test, then, otherwise, init, update, body }) {
    if (probe) return probe(variables);
    if (!show && ++steps > MAX_STEPS) throw tooLong;
    if (name) variables[name] = valueOf(value);
    else if (show) output += `${valueOf(show[0])} ${valueOf(show[1]) ? "verum" : "falsum"}\n`;
    else if (claim) return claim === "invariant" || check({ claim, test });
    else if (then) (valueOf(test) ? then : otherwise).forEach(perform);
    else for (init && perform(init); passes(test, body); update && perform(update)) body.forEach(perform);
  }

  try {
    body.forEach(perform);
  } catch (error) {
    if (error === tooLong) return undefined;
    if (error instanceof RangeError) return { output, error: "division-by-zero" };
    if (error.values) return { output, ...error };
    throw error;
  }
  delete variables[LOCAL];
  for (const [name, value] of Object.entries(variables)) {
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) variables[name] = Number(value);
  }
  return { output, variables };
}

/** The program with `conditions` as the invariants of its loops and as assertions among its statements, while they last. */
export function withClaims(program, conditions) {
  const left = [...conditions];
  const claimed = (claim) =>
    left.length > 0 && left.at(-1) !== null ? [{ claim, test: left.pop() }] : (left.pop(), []);
  const inBlock = (body) =>
    body.flatMap((statement) => [
      {
        ...statement,
        ...(statement.then && { then: inBlock(statement.then), otherwise: inBlock(statement.otherwise) }),
        ...(statement.body && { body: [...claimed("invariant"), ...inBlock(statement.body)] }),
      },
      ...claimed(left.length % 4 === 0 ? "assume" : "assert"),
    ]);
  return { ...program, body: inBlock(program.body) };
}

/**
 * The program with sums in each block that reach 2^53 just when a variable is at its true extreme there.
 * A compiler that takes a range for even one less than it is gets them wrong.
 */
export function withProbes(program) {
  const mapBlocks = (body, change) =>
    change(
      body.map((statement) => {
        const keys = ["then", "otherwise", "body"].filter((key) => statement[key]);
        return {
          ...statement,
          ...Object.fromEntries(keys.map((key) => [key, mapBlocks(statement[key], change)])),
        };
      }),
    );
  const recorder = (seen = []) => ({ seen, probe: (variables) => seen.push({ ...variables }) });
  const recorded = mapBlocks(program.body, (body) => [recorder(), ...body, recorder()]);
  evaluate({ ...program, body: recorded });

  const reaches = (distance) => [[[distance, "+", 2n ** 53n - 1n], "+", 1n], "==", 2n ** 53n];
  const probesFor = (seen) =>
    [...INTS, ...COUNTERS].map((name) => {
      const values = seen.map((variables) => variables[name]).sort((a, b) => (a < b ? -1 : 1));
      return { show: [0n, [reaches([name, "-", values.at(-1)]), "xor", reaches([values[0], "-", name])]] };
    });
  const fill = (statement) =>
    !statement.seen ? statement : statement.seen.length > 0 ? probesFor(statement.seen) : [];
  return { ...program, body: mapBlocks(recorded, (body) => body.flatMap(fill)) };
}

/** What the compiled program does, in the form that `evaluate` gives. */
export function outcomeOf(run, program) {
  const outcome = { output: "" };
  try {
    outcome.variables = run({ inputs: inputsOf(program), write: (text) => (outcome.output += text) });
  } catch (error) {
    outcome.error = error.code ?? error;
  }
  return outcome;
}
