// A server and a Chromium, for the scripts that drive the site.
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import sirv from "sirv";

/** Serves a folder on loopback, on any free port unless one is given.
 * @type {(folder: string, port?: number) => Promise<{ address: string, server: import("node:http").Server }>} */
export async function serve(folder, port = 0) {
  const server = createServer(sirv(folder, { dev: true })).listen(port, "127.0.0.1");
  await once(server, "listening");
  const taken = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { address: `http://127.0.0.1:${taken.port}/`, server };
}

/** The address of dist/, for as long as the script runs.
 * @type {() => Promise<string>} */
export async function serveSite() {
  const { address, server } = await serve("dist");
  server.unref();
  return address;
}

/** @type {() => Promise<import("@playwright/test").Browser>} */
export const launch = () => chromium.launch({ executablePath: process.env.FINITA_CHROMIUM, args: ["--disable-background-networking"] });
