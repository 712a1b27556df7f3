import { quote } from "../../core/diagnostic.js";
import { Source } from "../../core/source.js";
import { join, not, type Argument, type Valuation } from "../../logic/formula.js";
import { findModel } from "../../logic/solving/index.js";
import { Input } from "../../notations/input.js";
import { readField, right, when, wrong, type Judgement, type Kind, type Task } from "./kind.js";

const SPELLINGS = {
  tautology: /^(tautolog(y|ous|ical|ia)|always true)$/,
  contradiction: /^(contradict(ion|ory)|contradicao|unsatisfiable|always false)$/,
  contingent: /^(contingen(t|te|cy|cia)|neither)$/,
  valid: /^valid[oa]?$/,
  invalid: /^(in|not )valid[oa]?$/,
};

type Word = keyof typeof SPELLINGS;

function wordIn(answer: string): Word | undefined {
  const plain = answer
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}|[.!]$/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^(it is |it's )?(an? )?/, "");
  return (Object.keys(SPELLINGS) as Word[]).find((word) => SPELLINGS[word].test(plain));
}

/** `refutations` has what to say against each word that answers the question, and `false` for a right one. */
function taskOf(choices: Word[], refutations: Partial<Record<Word, string | false>>): Task {
  const list = `${choices.slice(0, -1).map(quote).join(", ")} or ${quote(choices.at(-1) ?? "")}`;
  function judge(answer: string): Judgement {
    const word = wordIn(answer);
    const refutation = word && refutations[word];
    if (refutation === undefined) return wrong(`${quote(answer)} does not answer this. Write ${list}.`);
    return refutation ? wrong(refutation) : right();
  }
  return { shown: { choices }, judge };
}

export const counterexampleTo = ({ premises, conclusion }: Argument): Promise<Valuation | undefined> =>
  findModel(join("and", [...premises, not(conclusion)]));

export const verdict: Kind = async (ask) => {
  const text = ask.text();
  if (text === undefined) return undefined;
  const isFormula = !!new Input(new Source(text, "")).formula();
  // As an argument, `A ≡ B ≡ C` is a chain, and `A // B` gets its warning.
  const argument = readField(ask, (input) => {
    const formula = isFormula && !/≡|\/\//.test(text) && input.formula();
    return formula ? { premises: [], conclusion: formula } : input.argument();
  });
  if (!argument) return undefined;
  const { premises, conclusion, chain } = argument as Argument;
  const ifFalse = await counterexampleTo(argument);
  const failure = premises.length > 0 ? "the premises are true and the conclusion is false" : "it is false";
  const ofArgument = {
    valid: !!ifFalse && `It is not valid: ${failure}${when(ifFalse)}.`,
    invalid: !ifFalse && `It is not invalid: there is no case where ${failure}.`,
  };
  if (premises.length > 0) return taskOf(["valid", "invalid"], ofArgument);

  const ifTrue = await findModel(conclusion);
  const ofFormula = {
    tautology: !!ifFalse && `It is not a tautology: it is false${when(ifFalse)}.`,
    contradiction: !!ifTrue && `It is not a contradiction: it is true${when(ifTrue)}.`,
    contingent: !(ifTrue && ifFalse) && `It is not contingent: no row makes it ${!ifTrue}.`,
  };
  // A valid formula is a tautology, but to call one invalid leaves the question open.
  return isFormula && !chain
    ? taskOf(["tautology", "contradiction", "contingent"], { ...ofFormula, valid: ofArgument.valid })
    : taskOf(["valid", "invalid"], { ...ofFormula, ...ofArgument });
};
