import { startServer } from "../src/integrations/lsp/server.js";
import { reportCallError } from "./exit.js";
import { outputError } from "./terminal.js";

export function lspCommand(): void {
  startServer((error) => reportCallError(outputError(error)));
}
