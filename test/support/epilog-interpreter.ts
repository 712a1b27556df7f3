// Epilog's meaning, as plainly as it can be written, to check the compiler against.
// An expression is a constant, { name }, { list }, { head, tail }, { int }, { call, args } or { op, left, right }.

const fail = (code) => {
  throw Object.assign(new Error(code), { code });
};
const show = (value) =>
  Array.isArray(value) ? `[${value.map(show)}]` : typeof value === "string" ? `'${value}'` : String(value);
const typed = (type, value) => (typeof value === type ? value : fail("invalid-op"));

export function print(node) {
  if (typeof node !== "object") return typeof node === "bigint" ? `{${node}}` : show(node);
  if (node.op) return `(${print(node.left)} ${node.op} ${print(node.right)})`;
  if (node.call) return `${node.call}(${node.args.map(print)})`;
  return (
    node.name ??
    (node.list ? `[${node.list.map(print)}]` : node.int ? `{${node.int}}` : `${node.head}:${node.tail}`)
  );
}

const namesIn = (node) => [...new Set(print(node).match(/[A-Z]/g))];

/** The bindings, extended so that the pattern has the value, or nothing. */
function bind(pattern, value, bindings) {
  if (!bindings) return undefined;
  if (typeof pattern !== "object") return pattern === value ? bindings : undefined;
  if (pattern.int)
    return typeof value === "bigint" ? bind({ name: pattern.int }, value, bindings) : undefined;
  if (pattern.name)
    return show(bindings[pattern.name] ?? value) === show(value)
      ? { ...bindings, [pattern.name]: value }
      : undefined;
  if (!Array.isArray(value)) return undefined;
  if (pattern.list)
    return pattern.list.length === value.length
      ? pattern.list.reduce((b, p, i) => bind(p, value[i], b), bindings)
      : undefined;
  return value.length > 0
    ? bind({ name: pattern.tail }, value.slice(1), bind({ name: pattern.head }, value[0], bindings))
    : undefined;
}

export function interpret(statements) {
  const definitions = new Map();
  const of = ({ call, args }) =>
    [...definitions.values()].filter(({ head }) => head.call === call && head.args.length === args.length);
  const factsOf = (node) => of(node).filter(({ head }) => namesIn(head).length === 0);
  const isBound = (node, bindings) => namesIn(node).every((name) => name in bindings);

  function apply(node, bindings, ifNone = undefined) {
    const values = node.args.map((arg) => evaluate(arg, bindings));
    for (const { head, body } of [...factsOf(node), ...of(node)]) {
      const bound = bind({ list: head.args }, values, {});
      if (bound) return valueOf(body, bound);
    }
    return ifNone ?? fail("undef-var");
  }

  function evaluate(node, bindings) {
    if (typeof node !== "object") return node;
    const lookUp = (name) => bindings[name] ?? fail("undef-var");
    if (node.name) return lookUp(node.name);
    if (node.int) return typed("bigint", lookUp(node.int));
    if (node.list) return node.list.map((item) => evaluate(item, bindings));
    if (node.head) return [lookUp(node.head), ...typed("object", lookUp(node.tail))];
    if (node.call) return apply(node, bindings);
    const [a, b] = [evaluate(node.left, bindings), evaluate(node.right, bindings)];
    if (node.op === "+") return typed("bigint", a) + typed("bigint", b);
    if (node.op === "&" || node.op === "|")
      return [a, b].map((side) => typed("boolean", side))[node.op === "&" ? "every" : "some"](Boolean);
    if ([typeof a, typeof b].sort().join() === "bigint,boolean") fail("invalid-op");
    return (show(a) === show(b)) === (node.op === "==");
  }

  function matches(node, bindings, facts) {
    const asPattern = (value) => (Array.isArray(value) ? { list: value.map(asPattern) } : value);
    const list = node.args.map((arg) => (isBound(arg, bindings) ? asPattern(evaluate(arg, bindings)) : arg));
    return facts.flatMap(({ head }) => bind({ list }, evaluate({ list: head.args }, {}), bindings) ?? []);
  }

  function* solve(goal, bindings, outer) {
    if (goal.op === "&")
      for (const next of solve(goal.left, bindings, outer)) yield* solve(goal.right, next, outer);
    else if (goal.op === "|") for (const side of [goal.left, goal.right]) yield* solve(side, bindings, outer);
    else if (goal.call && !isBound(goal, bindings)) yield* matches(goal, bindings, factsOf(goal));
    else if (goal.call && !isBound(goal, outer) && matches(goal, bindings, factsOf(goal)).length > 0)
      yield bindings;
    else if (typed("boolean", goal.call ? apply(goal, bindings, false) : evaluate(goal, bindings)))
      yield bindings;
  }

  const valueOf = (body, bindings) =>
    isBound(body, bindings) ? evaluate(body, bindings) : !solve(body, bindings, bindings).next().done;

  let output = "";
  for (const [index, { head, body }] of statements.entries()) {
    try {
      if (head)
        definitions.set(
          print(head).replace(/[A-Z]/g, (name) => `#${namesIn(head).indexOf(name)}`),
          { head, body },
        );
      else if (body.call && !isBound(body, {})) {
        const rows = matches(
          body,
          {},
          factsOf(body).filter((fact) => fact.body === true),
        );
        if (rows.length === 0) fail("undef-var");
        for (const name of namesIn(body)) output += `${name}=${rows.map((row) => show(row[name]))}\n`;
      } else output += `${show(valueOf(body, {}))}\n`;
    } catch (error) {
      if (!error.code) throw error;
      return `${output}[${error.code} at ${index + 1}]`;
    }
  }
  return output;
}
