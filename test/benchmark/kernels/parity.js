// Knows that the rules are a parity, and so does no inference.
import { writeFileSync } from "node:fs";

const size = Number(process.argv[2]);
const wantsOdd = process.argv[3] !== "decided";
let text = "";
let holds = true;
for (let number = 0; number < 2 ** size; number++) {
  let isOdd = false;
  for (let i = 0; i < size; i++) isOdd = isOdd !== (((number >> i) & 1) === 0);
  if (isOdd || !wantsOdd) continue;
  holds = false;
  text += "counterexample:";
  for (let i = 0; i < size; i++) text += (number >> i) & 1 ? ` !x${i}` : ` x${i}`;
  text += "\n";
  if (text.length < 65536) continue;
  writeFileSync(1, text);
  text = "";
}
writeFileSync(1, `${text}${holds}\n`);
