import type { Diagnostic } from "../../../../index.js";
import {
  classify,
  normalize,
  prove,
  truthTable,
  type NormalForm,
  type Tableau,
  type TruthTable,
  wording,
} from "../../../../logic.js";

const MAX_ROWS = 1024;
const MAX_CELLS = 30_000;
const MAX_FORMULAS_NORMALIZED = 8;
const FORMS: NormalForm[] = ["nnf", "cnf", "dnf", "minimal"];

export type Finding =
  | { kind: "problems"; diagnostics: Diagnostic[] }
  | { kind: "verdict"; valid: boolean; sentences: string[] }
  /** With `isArgument`, the last formula is the conclusion and the others are premises. */
  | { kind: "table"; table?: TruthTable; isArgument: boolean }
  | { kind: "tableau"; tableau?: Tableau; refusal: string }
  | { kind: "forms"; formula: string; forms: { form: NormalForm; text?: string; refusal?: string }[] };

/** Gives the quick findings first. */
export async function decide(text: string, emit: (finding: Finding) => void): Promise<void> {
  const isList = text.includes(",") && !/⊢|⊨|\|[-=]/.test(text);
  const formulas = isList ? compareFormulas(text, emit) : await testArgument(text, emit);
  for (const formula of [...new Set(formulas)].slice(0, MAX_FORMULAS_NORMALIZED)) {
    const forms = FORMS.map((form) => {
      const result = normalize(formula, { to: form });
      return result.ok ? { form, text: result.formula } : { form, refusal: result.diagnostics[0]?.message };
    });
    // A lone letter is its own normal form, which is not worth a row.
    if (formulas.length === 1 || /[∧∨→↔⊕]/.test(formula)) emit({ kind: "forms", formula, forms });
  }
}

function compareFormulas(text: string, emit: (finding: Finding) => void): string[] {
  const result = truthTable(text);
  emit({ kind: "problems", diagnostics: result.diagnostics });
  if (!result.ok) return [];
  emit({ kind: "table", table: ifItFits(result), isArgument: false });
  return result.formulas;
}

async function testArgument(text: string, emit: (finding: Finding) => void): Promise<string[]> {
  const proof = await prove(text, { steps: true });
  const tooLarge = proof.diagnostics.find(({ code }) => code === "steps-not-shown");
  emit({ kind: "problems", diagnostics: proof.diagnostics.filter((each) => each !== tooLarge) });
  if (!proof.ok) return [];
  const formulas = [...proof.premises, proof.conclusion].map(({ formula }) => formula);
  const alone = formulas.length === 1 ? await classify(proof.conclusion.formula) : undefined;
  const say = wording();
  const verdict = alone?.ok ? [say.verdict(proof.conclusion.formula, alone.verdict)] : [];
  emit({
    kind: "verdict",
    valid: proof.valid,
    sentences: [...verdict, say.validity(proof), say.grounds(proof)],
  });
  const table = truthTable(formulas.join(", "));
  emit({ kind: "table", table: table.ok ? ifItFits(table) : undefined, isArgument: true });
  emit({ kind: "tableau", tableau: proof.tableau, refusal: `${tooLarge?.message}; ${tooLarge?.hint}` });
  return formulas;
}

function ifItFits(table: TruthTable): TruthTable | undefined {
  const { rows, variables, formulas } = table;
  return rows.length <= MAX_ROWS && rows.length * (variables.length + formulas.length) <= MAX_CELLS
    ? table
    : undefined;
}
