// How long an editor waits for the diagnostics of 2,000 lines.
import { spawn } from "node:child_process";
import { createMessageConnection } from "vscode-languageserver/node";
import { launchBrowser, startPlayground } from "../support/browser.js";
import { duration, heading, isInstalled, median, propc, requireEqual, row, times } from "./measure.js";
import { sampleCode } from "./sample-code.js";

const ROUNDS = 21;
const { prop } = sampleCode(2000);

/** Each function resolves to the seconds until the problems are shown, and to how many there are. */
async function compare(title, { open, type }) {
  const [fresh, edited] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    // With other names, next to nothing is known from the round before.
    const text = prop.replace(/\b(?=value|flag|total|count|ready)/g, "n".repeat(round));
    const results = [await open(text), await type(text.indexOf(";\n", 2000 * (round + 1)) + 2)];
    requireEqual(title, "false,true", String(results.map(({ problems }) => problems > 0)));
    fresh.push(results[0].seconds);
    edited.push(results[1].seconds);
  }
  row(title, duration(median(edited)), duration(median(fresh)), times(median(edited) / median(fresh)));
}

async function languageServer() {
  const [command, ...args] = propc("lsp");
  const child = spawn(command, args);
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  const timed = (method, params) =>
    new Promise((resolve) => {
      const start = performance.now();
      connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) =>
        resolve({ seconds: (performance.now() - start) / 1000, problems: diagnostics.length }),
      );
      connection.sendNotification(`textDocument/${method}`, params);
    });
  let document;
  await compare("language server", {
    open(text) {
      document = { uri: `file:///${text.length}.prop`, languageId: "prop", version: 1, text };
      return timed("didOpen", { textDocument: document });
    },
    type(offset) {
      const at = { line: document.text.slice(0, offset).split("\n").length - 1, character: 0 };
      const contentChanges = [{ range: { start: at, end: at }, text: "@" }];
      return timed("didChange", { textDocument: { uri: document.uri, version: 2 }, contentChanges });
    },
  });
  child.kill();
}

/** Times the page from the event that changes the text to the change in its list of problems. */
async function playground() {
  const [site, browser] = [await startPlayground(), await launchBrowser()];
  const page = await browser.newPage();
  await page.goto(site.address);
  await page.click("#source .cm-content");
  const paste = (text) =>
    page.evaluate(`new Promise((resolve) => {
      const list = document.getElementById("problems");
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", ${JSON.stringify(text)});
      list.append(document.createComment(""));
      const start = performance.now();
      const done = () => resolve({ seconds: (performance.now() - start) / 1000, problems: list.children.length });
      new MutationObserver(done).observe(list, { childList: true });
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    })`);
  const settle = () => page.waitForTimeout(1000);
  await compare("playground", {
    async open(text) {
      await settle();
      await page.keyboard.press("Control+a");
      return paste(text);
    },
    type: () => settle().then(() => paste("@")),
  });
  await browser.close();
  site.stop();
}

export async function keystroke() {
  heading("diagnostics in 2,000 lines", "after a keystroke", "afresh", "ratio");
  await languageServer();
  if (isInstalled(process.env.CHROMIUM ?? "chromium")) await playground();
}
