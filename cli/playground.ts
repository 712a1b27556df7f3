import { join } from "node:path";
import { servePlayground } from "../src/integrations/playground/server.js";
import { CallError, reasonFor } from "./exit.js";

/** A browser keeps drafts by address, so the port is the same each time where that is possible. */
const USUAL_PORT = 7767;

export async function playgroundCommand({ port }: { port?: string }): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16))
    throw new CallError(`${port} is not a port`, "give a number up to 65535, as in --port 8080");
  const serve = (port: number): Promise<string> => servePlayground(join(__dirname, "playground"), port);
  try {
    const address = await (port ? serve(Number(port)) : serve(USUAL_PORT).catch(() => serve(0)));
    console.log(`The playground is at ${address} (Ctrl+C to stop)`);
  } catch (error) {
    throw new CallError(
      `cannot serve on port ${port ?? USUAL_PORT}: ${reasonFor(error)}`,
      "choose another with --port",
    );
  }
}
