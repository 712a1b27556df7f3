// What people bring from other languages and from textbooks, each with what Prop has for it.

const table = (rows: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(rows).flatMap(([value, keys]) => keys.split(" ").map((key) => [key, value])));

/** The values are hints. */
export const FOREIGN_STATEMENTS = table({
  "write `branch`, as in `branch (x > 0) { ... }`": "if se",
  "write `else branch`, as in `else branch (x < 0) { ... }`": "elif elsif elseif",
  'write `exhibit`, as in `exhibit("x is %d", x);`':
    "print printf println puts echo console cout System escreva",
  "put the test first, as in `while (x > 0) { ... }`": "do repeat until loop",
  "chain the cases, as in `branch (x == 1) { ... } else branch (x == 2) { ... }`": "switch match",
  "a loop ends when its condition is `falsum`; keep a `log` such as `done`, and write `while (not done)`":
    "break continue",
  "Prop has no functions: a program is its statements, from top to bottom":
    "function def fn func void return",
  "declare a variable without a value, as in `n : int;`, and set it from the command line with `n=10`":
    "input read scanf cin",
});

export const FOREIGN_TYPES = table({
  int: "int integer Integer Int INT long short number inteiro",
  log: "log bool boolean Boolean Bool Log LOG logic logical logico lógico",
});

export const DECLARING_WORDS = new Set("let var const val auto float double string char".split(" "));

export const FOREIGN_OPERATORS = table({
  and: "& /\\ AND And ⋀ ˄",
  or: "| \\/ OR Or v V ⋁ ˅",
  not: "NOT Not ∼ ￢",
  xor: "XOR Xor ⊻",
  "->": "=> ==> --> ⇒ ⟹ ⟶ ⊃ IMPLIES Implies",
  "<->": "<=> <==> <--> ⇔ ⟺ ⟷ ≡ iff IFF xnor BICONDITIONAL",
  "==": "=== is equals",
  "!=": "!== <> /= ~=",
  "<=": "=< ⩽",
  ">=": "⩾",
  "*": "× · ⋅ ∗",
  "/": "÷ div",
  "%": "mod",
  "-": "− – —",
});

/** The statements that need only another first word. */
export const PLAIN_REPLACEMENTS = table({
  branch: "if se",
  "else branch": "elif elsif elseif",
  exhibit: "print printf println puts escreva",
});
