import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

const LOOPBACK = "127.0.0.1";

/** Serves the built site in `folder` to this computer alone, and gives its address. Port 0 is any free one. */
export async function servePlayground(folder: string, port: number): Promise<string> {
  const server = createServer(sirv(folder, { etag: true }));
  await once(server.listen(port, LOOPBACK), "listening");
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
