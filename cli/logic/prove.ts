import { showProof, showTableau } from "../../src/logic/wording/arguments.js";
import { proveInput } from "../../src/questions/prove.js";
import { exitWithAtLeast } from "../io/exit.js";
import { printOut } from "../io/terminal.js";
import { onlyInput, showProblems, type LogicFlags } from "./input.js";

const EXIT_INVALID = 1;
const EXIT_NO_VERDICT = 2;

export async function proveCommand(
  words: string[],
  flags: LogicFlags & { format: "text" | "json" },
): Promise<void> {
  const input = await onlyInput(words, flags, "argument");
  const proof = await proveInput(input, flags.steps ?? false);
  await showProblems(input);
  if (!proof) return exitWithAtLeast(EXIT_NO_VERDICT);
  const { valid, counterexample, tableau } = proof;
  if (!valid) exitWithAtLeast(EXIT_INVALID);
  const drawing = tableau ? `${showTableau(tableau, input.symbols)}\n` : "";
  await printOut(
    flags.format === "json"
      ? `${JSON.stringify({ valid, counterexample, tableau }, null, 2)}\n`
      : drawing + showProof(proof, input.symbols),
  );
}
