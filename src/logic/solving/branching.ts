// Which variables to decide first, so that the clauses soon fall into parts that share none.

/** Past this many neighbours, a variable belongs to a tangle that no order undoes. */
const MAX_NEIGHBOURS = 32;
/** A long clause ties each literal only to this many before it, which keeps the graph small. */
const REACH = 4;

/** A variable, with those that cut it and its children off from the rest. */
interface Bag {
  members: number[];
  adjacent: Bag[];
  isDone?: true;
}

function neighboursIn(clauses: number[][], variableCount: number): Set<number>[] {
  const neighbours = Array.from({ length: variableCount + 1 }, () => new Set<number>());
  for (const clause of clauses) {
    clause.map(Math.abs).forEach((one, index, all) => {
      for (const other of all.slice(Math.max(0, index - REACH), index)) {
        if (one === other) continue;
        neighbours[one]?.add(other);
        neighbours[other]?.add(one);
      }
    });
  }
  return neighbours;
}

/** A tree decomposition, by taking out the variable with the fewest neighbours and joining those, again and again. */
function decompose(neighbours: Set<number>[]): Bag[] {
  const around = (variable: number): Set<number> => neighbours[variable] as Set<number>;
  const waiting = Array.from({ length: MAX_NEIGHBOURS + 1 }, (): number[] => []);
  const enqueue = (variable: number): void => void waiting[around(variable).size]?.push(variable);
  const bags = new Map<number, Bag>();
  neighbours.forEach((_, variable) => enqueue(variable));
  for (let size; (size = waiting.findIndex(({ length }) => length > 0)) >= 0;) {
    const variable = waiting[size]?.pop() as number;
    if (bags.has(variable) || around(variable).size !== size) continue;
    const others = [...around(variable)];
    bags.set(variable, { members: [variable, ...others], adjacent: [] });
    for (const one of others) {
      around(one).delete(variable);
      for (const other of others) if (other !== one) around(one).add(other);
      enqueue(one);
    }
  }
  const turns = new Map([...bags.keys()].map((variable, turn) => [variable, turn]));
  const inTurn = [...bags.values()];
  for (const bag of inTurn) {
    const parent = inTurn[Math.min(...bag.members.slice(1).map((other) => turns.get(other) ?? Infinity))];
    if (!parent) continue;
    parent.adjacent.push(bag);
    bag.adjacent.push(parent);
  }
  return inTurn;
}

/** The bag that leaves no more than half of its tree in one piece. */
function middleOf(start: Bag): Bag {
  const parents = new Map<Bag, Bag | undefined>([[start, undefined]]);
  for (const bag of parents.keys())
    for (const next of bag.adjacent) if (!next.isDone && !parents.has(next)) parents.set(next, bag);
  const below = new Map<Bag | undefined, number>();
  for (const [bag, parent] of [...parents].reverse()) {
    const size = (below.get(bag) ?? 0) + 1;
    if (2 * size > parents.size) return bag;
    below.set(parent, (below.get(parent) ?? 0) + size);
  }
  return start;
}

/** A rank for each variable, by its number. Deciding the lowest first halves a chain or a tree each time. */
export function ranksOf(clauses: number[][], variableCount: number): Int32Array {
  const bags = decompose(neighboursIn(clauses, variableCount));
  // The tangle keeps rank 0.
  const ranks = new Int32Array(variableCount + 1);
  for (const { members } of bags) ranks[members[0] as number] = variableCount + 1;

  function halve(start: Bag, rank: number): void {
    const middle = middleOf(start);
    middle.isDone = true;
    for (const variable of middle.members) ranks[variable] = Math.min(ranks[variable] as number, rank);
    for (const next of middle.adjacent) if (!next.isDone) halve(next, rank + 1);
  }

  for (const bag of bags) if (!bag.isDone) halve(bag, 1);
  return ranks;
}
