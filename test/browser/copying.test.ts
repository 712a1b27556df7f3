import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../support/run.js";
import { useBrowser, visitLogic } from "./visit.js";

useBrowser();

const printedBy = (...words) => folderWith().propc(...words).stdout;
const FUNCTION = "f(a,b,c) = Σm(1,3,4) + d(7)";
const FORMS = ["nnf", "cnf", "dnf", "minimal", "minimal-cnf", "minterms", "maxterms"];

test.each([
  { part: "table", text: "P -> Q, not P", command: "table", formats: ["text", "markdown", "csv", "latex"] },
  { part: "tableau", text: "P ⊃ Q, Q ∴ P", command: "prove --steps", formats: ["text", "latex"] },
  { part: "tableau", text: "P or Q, not P", command: "solve --steps", formats: ["text", "latex"] },
  { part: "chain", text: "P ≡ ~~P ≡ ~P", command: "prove", formats: ["text", "latex"] },
  { part: "cases", text: "P or Q", command: "solve", formats: ["text", "latex"] },
  { part: "forms", text: "P <-> Q", command: "normalize --to cnf", formats: ["text", "latex", "dimacs"] },
  { part: "map", text: FUNCTION, command: "normalize --map", formats: ["text", "latex"] },
])("copies from $part what $command prints", async ({ part, text, command, formats }) => {
  const { page, ask, unfold, textsOf } = await visitLogic({
    permissions: ["clipboard-read", "clipboard-write"],
  });
  await ask(text);
  await unfold(part);
  for (const format of formats) {
    await page.selectOption(`#${part} [name=format]`, format);
    await page.click(`#${part} button >> text=Copy`);
    await textsOf(`#${part} [role=status]`).toEqual(["Copied."]);
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(
      printedBy(...command.split(" "), "--format", format, text),
    );
  }
});

test("shows every normal form and its steps in the command's words", async () => {
  const text = "A'B + (AC)'";
  const { page, ask, unfold } = await visitLogic();
  await page.selectOption("#notation", "algebra");
  await ask(text);
  await unfold("forms");
  await page.check("#forms [name=steps]");
  const wordsOf = (texts) => texts.join(" ").trim().split(/\s+/);
  const shown = async (selector) => page.locator(`#forms .body ${selector}`).allTextContents();
  for (const form of FORMS) {
    await page.selectOption("#forms [name=to]", form);
    await expect
      .poll(async () => wordsOf([...(await shown(":is(p:not(.result), span)")), ...(await shown(".result"))]))
      .toEqual(wordsOf([printedBy("normalize", "--notation", "algebra", "--steps", "--to", form, text)]));
  }
});

test("saves a table for Excel, and shows the text where there is no clipboard", async () => {
  const { page, ask } = await visitLogic();
  await ask("café or tea");
  await page.selectOption("#table [name=format]", "excel");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#table >> text=Save")]);
  expect(download.suggestedFilename()).toBe("table.csv");
  expect(readFileSync(await download.path(), "utf8")).toBe(
    printedBy("table", "--format", "excel", "café or tea"),
  );

  await page.evaluate("delete Navigator.prototype.clipboard");
  await page.selectOption("#table [name=format]", "text");
  await page.click("#table button >> text=Copy");
  expect(await page.inputValue("#table textarea")).toBe(printedBy("table", "café or tea"));
});
