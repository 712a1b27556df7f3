import { startServer } from "../src/integrations/lsp/server.js";
import { reportCallError } from "./io/exit.js";
import { outputError } from "./io/terminal.js";

export function lspCommand(): void {
  startServer((error) => reportCallError(outputError(error)));
}
