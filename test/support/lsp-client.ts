import { spawn } from "node:child_process";
import { onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

/** Starts a language server, and says nothing to it yet. */
export function launch(args) {
  const child = spawn(process.execPath, args);
  onTestFinished(() => void child.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  connection.listen();
  return { child, connection };
}

/** Starts a language server, and talks to it about one document as an editor would. */
export async function connect(args, uri = "file:///a.prop") {
  const { child, connection } = launch(args);
  let onDiagnostics;
  connection.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) =>
    onDiagnostics(diagnostics),
  );
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: {},
  });

  let document;
  const notify = (method, params) =>
    new Promise((resolve) => {
      onDiagnostics = resolve;
      connection.sendNotification(`textDocument/${method}`, params);
    });
  return {
    child,
    connection,
    capabilities,
    open(text) {
      document = TextDocument.create(uri, "prop", 1, text);
      return notify("didOpen", { textDocument: { uri, languageId: "prop", version: 1, text } });
    },
    change(range, text) {
      document = TextDocument.update(document, [{ range, text }], document.version + 1);
      return notify("didChange", {
        textDocument: { uri, version: document.version },
        contentChanges: [{ range, text }],
      });
    },
    /** The diagnostics that a command publishes. */
    execute: (command) =>
      new Promise((resolve) => {
        onDiagnostics = resolve;
        connection.sendRequest("workspace/executeCommand", command);
      }),
    close: () => notify("didClose", { textDocument: { uri } }),
    /** Asks about the place where `text` first stands. */
    ask(method, text, params = {}) {
      const position = document.positionAt(document.getText().indexOf(text));
      return connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri },
        position,
        range: { start: position, end: position },
        ...params,
      });
    },
    textIn: ({ range }) => document.getText(range),
    edited: ({ changes }) => TextDocument.applyEdits(document, changes[uri]),
  };
}
