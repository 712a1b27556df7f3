import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { toFragment } from "../../src/integrations/playground/site/link.js";
import { BLANK } from "../../src/integrations/playground/site/state.js";
import { launchBrowser, serveFolder, startPlayground } from "../support/browser.js";
import { ENDLESS, FLOOD } from "../support/endless.js";
import { chainOf } from "../support/formulas.js";
import { folderWith, ROOT } from "../support/run.js";

let browser, playground;
beforeAll(async () => ([browser, playground] = await Promise.all([launchBrowser(), startPlayground()])));
afterAll(() => Promise.all([browser.close(), playground.stop()]));

/** A new visitor's page. Any uncaught error or request to another origin fails the test. */
async function visit(address = playground.address, options = {}) {
  const context = await browser.newContext(options);
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error()));
  context.on(
    "request",
    (request) => new URL(request.url()).origin !== new URL(address).origin && faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(address);
  const textsOf = (selector) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 });
  return {
    page,
    textsOf,
    shows: (selector, text) => textsOf(selector).toContainEqual(expect.stringContaining(text)),
    async type(editor, text) {
      await page.click(`#${editor} .cm-content`);
      await page.keyboard.press("Control+a");
      await page.keyboard.insertText(text);
    },
  };
}

const linkTo = async (state) => playground.address + (await toFragment({ ...BLANK, ...state }));

test("works from a sub-path of any host", async () => {
  const { page, shows } = await visit(`${await serveFolder(ROOT + "/dist")}playground/`);
  await page.click("#run");
  await shows("#output", "Valid: whenever the premises hold");
});

test("runs every example in the menu", async () => {
  const { page, shows } = await visit();
  for (const option of await page.locator("#examples optgroup option").all()) {
    await page.selectOption("#examples", await option.getAttribute("value"));
    if (await page.isVisible("#logic")) await shows("#workings", "Normal forms");
    else {
      await page.click("#run");
      await shows("#run-status", "Finished");
    }
  }
});

test("highlights, reports as you type, and mends", async () => {
  const { page, type, shows, textsOf } = await visit();
  await type("source", 'p : log;\nexhibit("😀 %l", p ∧ true);');
  await textsOf("#source .cm-lintRange-error").toEqual(["true"]);
  await textsOf("#source .token-connective").toEqual(["∧"]);
  await page.click("#problems >> text=Fix");
  await shows("#source .cm-line", "p ∧ verum");
  await textsOf("#problems li").toEqual([]);
});

test("takes inputs, and shows output and errors as text", async () => {
  const { page, type, shows, textsOf } = await visit();
  await type("source", 'n : int; p : log;\nexhibit("<b>%l</b>", p);\nexhibit("%d", n * n / n);');
  await page.getByRole("combobox", { name: "p", exact: true }).selectOption("verum");
  await page.click("#run");
  await shows("#failure", "program.prop:3:");
  await textsOf("#printed").toEqual(["<b>verum</b>\n"]);
  for (const [typed, shown] of [
    ["1.5", "must be a whole number"],
    ["9007199254740993", "9007199254740993\n"],
  ]) {
    await page.fill("#inputs input", typed);
    await page.keyboard.press("Enter");
    await shows("#output", shown);
  }
});

test("takes the other languages, and keeps the choice", async () => {
  const { page, type, shows, textsOf } = await visit();
  await page.selectOption("#language", { label: "kb" });
  await type("source", '{ one\ntwo } "a" => "b" && !"a";');
  await page.fill("#input", 'eval "a"');
  await page.reload();
  await textsOf("#source .token-comment").toContainEqual(expect.stringContaining("two"));
  await page.click("#run");
  await shows("#output", "a !a b error\nnotice: both");

  await page.selectOption("#language", { label: "Epilog" });
  await type("source", "n({0}) := {0}. n(N) := n({N - 1}) + {1}.\nn({50000}).\nn('a').");
  await page.click("#run");
  await shows("#failure", "program.epl:3:1");
  await textsOf("#printed").toEqual(["50000\n"]);

  await page.selectOption("#language", { label: "SLCL" });
  await type(
    "source",
    'fn g(n) { if n == 0 { ret ask("?"); } ret g(n - 1); }\nsay g(2000);\nfile("a", "r");',
  );
  await page.click("#run");
  await shows("#failure", "there is no file system here");
  await textsOf("#printed").toEqual(['?eval "a"']);
});

test("marks the matching code on either side", async () => {
  const { page, type, shows, textsOf } = await visit();
  await type("source", "first = 1 : int;\nsecond = verum : log;");
  await shows("#code .cm-line", "const second");
  await page.click("#source .cm-line >> nth=0");
  await textsOf("#code .matching").toEqual(["  const first = 1;"]);
  await page.click("#code >> text=second >> nth=0");
  await textsOf("#source .matching").toEqual(["second = verum : log;"]);
});

test("stops an endless loop, and caps endless output", async () => {
  const { page, type, shows } = await visit();
  await type("source", 'i = 0 : int; while (i < 5000) { i = i + 1; exhibit("%d", i); } while (verum) {}');
  await page.click("#run");
  await shows("#output", "4999\n5000\n");
  await page.click("#stop");
  await shows("#run-status", "Stopped");
  await type("source", 'while (verum) { exhibit("again"); }');
  await page.click("#run");
  await shows("#failure", "100,000 characters");
  expect(await page.textContent("#printed")).toHaveLength(100_000);
});

test.each(ENDLESS)(
  "shows all that $language has printed while it goes on computing",
  async ({ language, source, input }) => {
    const { page, type, textsOf } = await visit();
    await page.selectOption("#language", { label: language });
    await type("source", source);
    if (input) await page.fill("#input", input);
    await page.click("#run");
    await textsOf("#printed").toEqual([FLOOD]);
    await textsOf("#run-status").toEqual(["Running…"]);
  },
);

test("draws an argument's table, tableau and normal forms", async () => {
  const { page, type, shows, textsOf } = await visit();
  await page.click(".switch >> text=Logic");
  await type("formula", "A -> B, not A ");
  await page.click("#formula-palette >> text=⊢");
  await page.keyboard.type(" not B");
  await shows("#verdict", "denying the antecedent");
  await textsOf(".counterexample td").toEqual([
    "falsum",
    "verum",
    "verum",
    "verum",
    "falsum",
    "← counterexample",
  ]);
  await textsOf(".tree ul .formula").toEqual(["¬A", "B"]);
  await shows("#forms dd", "¬A ∨ B");

  await type("formula", "A or not A, A");
  await textsOf("tfoot td").toEqual(["", "tautology", "contingent"]);
  await type("formula", "A and");
  await shows("#formula-problems", "error");
  await type("formula", `${chainOf(40, "and")} |- ${chainOf(40, "or")}`);
  await shows("#verdict", "Valid");
  await shows("#table", "too large");
});

test("stops a proof that takes too long", async () => {
  const holes = [...Array(13).keys()];
  const pigeons = [...holes, 13];
  const housed = pigeons.map((p) => holes.map((h) => `p${p}h${h}`).join(" or "));
  const apart = holes.flatMap((h) =>
    pigeons.flatMap((p) => pigeons.slice(0, p).map((q) => `not (p${p}h${h} and p${q}h${h})`)),
  );
  const { page, shows } = await visit(
    await linkTo({ view: "logic", formula: `${[...housed, ...apart]} |- falsum` }),
  );
  await page.click("#decide");
  await page.click("#stop-logic");
  await shows("#verdict", "Stopped");
});

test("keeps a draft through a reload, a link and an example", async () => {
  const { page, type, shows, textsOf } = await visit();
  await type("source", "// mine");
  await page.reload();
  await textsOf("#source .cm-line").toEqual(["// mine"]);

  await page.goto(await linkTo({ source: 'exhibit("<img src=x>");' }));
  await shows("#code .cm-line", "<img src=x>");
  await textsOf("#output").toEqual([""]);
  const opened = page.url();
  await type("source", "// theirs, changed");
  await expect.poll(() => page.url()).not.toBe(opened);
  await page.reload();
  await textsOf("#source .cm-line").toEqual(["// theirs, changed"]);
  await page.click("text=Back to my draft");
  await textsOf("#source .cm-line").toEqual(["// mine"]);
  await page.press("#source .cm-content", "Control+z");

  await page.selectOption("#examples", { label: "Leap year" });
  await shows("#source .cm-line", "year : int");
  await page.goto(playground.address);
  await textsOf("#source .cm-line").toEqual(["// mine"]);
});

test("a copied link opens for someone else, and a damaged one says so", async () => {
  const author = await visit();
  await author.type("source", "n : int; // ¬é");
  await author.shows("#inputs .name", "n");
  await author.page.fill("#inputs input", "12");
  await author.page.click("#share");
  const link = await author.page.inputValue("#notice input");

  const reader = await visit(link);
  await reader.shows("#source .cm-line", "¬é");
  expect(await reader.page.inputValue("#inputs input")).toBe("12");
  await reader.page.goto(link.slice(0, -3));
  await reader.shows("#notice", "damaged");
});

test("can be worked from the keyboard", async () => {
  const { page, shows } = await visit();
  await shows("#code .cm-line", "function program");
  const reached = [];
  while (!reached.includes("Generated JavaScript") && reached.length < 30) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.id"));
    if (reached.at(-1) === "Source") await page.keyboard.press("Control+Enter");
  }
  expect(reached).toEqual(
    expect.arrayContaining(["Examples", "Insert not", "run", "output", "Generated JavaScript"]),
  );
  await shows("#run-status", "Finished");
});

test("fits a phone, and follows or overrides the dark theme", async () => {
  const { page, shows } = await visit(playground.address, {
    viewport: { width: 320, height: 600 },
    colorScheme: "dark",
  });
  const width = () => page.evaluate("document.documentElement.scrollWidth");
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  await shows("#code .cm-line", "function program");
  expect(await width()).toBe(320);
  await page.click(".switch >> text=Logic");
  await shows("#workings", "Normal forms");
  expect(await width()).toBe(320);

  expect(await background()).toBe("rgb(18, 19, 26)");
  await page.click("#theme");
  await page.reload();
  expect(await background()).toBe("rgb(243, 243, 248)");
});

test("a plain page imports a compiled module", async () => {
  const folder = folderWith({
    "a.prop": 'n : int; exhibit("%d", n * n);',
    "index.html": `<p></p><script type="module">import { run } from "./a.mjs";
      run({ inputs: { n: 2n ** 40n }, write: (text) => document.querySelector("p").append(text) });</script>`,
  });
  folder.propc("a.prop", "-o", "a.mjs");
  await (await visit(await serveFolder(folder.root))).textsOf("p").toEqual([`${2n ** 80n}\n`]);
});

test("the command reports a port that it cannot use", () => {
  const { propc } = folderWith();
  for (const port of [new URL(playground.address).port, "many"])
    expect(propc("playground", "--port", port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(port),
    });
});
