// Measures a first visit on a phone in a lecture hall: 1.6 Mbit/s, 150 ms of latency, and the CPU slowed 4 times.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { launch } from "../scripts/lib/browser.js";
import { figure, heading, row } from "./support.js";

const PORT = 8174;
const VISITS = 5;
const DRAWING = "start: p\naccept: r\np -> q: ε\nq -> q, r: 0\nr -> p: 1\nposition: p, 0, 0\nposition: q, 150, 0\nposition: r, 80, 130";
const SHARED = `#v1=${deflateSync(DRAWING).toString("base64url")}`;
const LINKS = [
  ["None: the chessboard", ""],
  ["A shared NFA's subset construction", `${SHARED}&view=subsets`],
  ["Its state elimination", `${SHARED}&view=to-regex`],
];
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) => statSync(`dist/${path}`).isFile());
const files = new Map(paths.map((path) => [path, gzipSync(readFileSync(`dist/${path}`))]));
/** @type {Map<string, number>} */
const served = new Map();
const server = createServer((request, response) => {
  const path = request.url?.slice(1) || "index.html";
  const body = files.get(path);
  if (!body) return void response.writeHead(404).end();
  served.set(path, body.length);
  response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/octet-stream", "content-encoding": "gzip" }).end(body);
}).listen(PORT, "127.0.0.1");
const browser = await launch();

/** Runs in the page. It asks for a key as soon as there is a picture, and tells when the step has been painted.
 * @type {() => void} */
function watch() {
  /** @type {(selector: string, then: () => void) => void} */
  const when = (selector, then) =>
    new MutationObserver((_, observer) => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      then();
    }).observe(document, { childList: true, subtree: true, attributes: true });
  const report = () => console.info(JSON.stringify({ shown: performance.getEntriesByName("first-contentful-paint")[0].startTime, stepped: performance.now() }));
  when("[data-state]", () => console.debug("ready"));
  when(".player .buttons :first-child:not([aria-disabled], svg, path)", () => requestAnimationFrame(() => setTimeout(report)));
}

/** The milliseconds until the page first shows text, a step has been taken, and the whole program runs; and the bytes that the step needed.
 * @type {(link: string) => Promise<{ shown: number, stepped: number, whole: number, bytes: number }>} */
async function visit(link) {
  const page = await browser.newPage({ viewport: { width: 393, height: 852 }, hasTouch: true, isMobile: true, serviceWorkers: "block", locale: "en" });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 90_000 });
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(watch);
  served.clear();
  /** @type {(type: string) => Promise<import("@playwright/test").ConsoleMessage>} */
  const said = (type) => page.waitForEvent("console", { predicate: (message) => message.type() === type, timeout: 120_000 });
  const [ready, report] = [said("debug"), said("info")];
  await page.goto(`http://127.0.0.1:${PORT}/${link}`, { waitUntil: "commit" });
  await ready;
  await page.keyboard.press("ArrowRight");
  const times = JSON.parse((await report).text());
  const whole = await page.waitForFunction(() => performance.getEntriesByType("resource").find(({ name }) => /finita-app.*wasm/.test(name))?.toJSON().responseEnd, null, { polling: 200 });
  const arrived = await whole.jsonValue();
  await page.close();
  const needed = [...served].filter(([path]) => !/finita-app.*wasm/.test(path) || arrived < times.stepped);
  return { ...times, whole: arrived, bytes: needed.reduce((sum, [, bytes]) => sum + bytes, 0) };
}

/** @type {(values: number[]) => number} */
const median = (values) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];

heading("Link", "Says that it is loading", "First step painted", "Downloaded for it", "The whole program");
for (const [name, link] of LINKS) {
  /** @type {Awaited<ReturnType<typeof visit>>[]} */
  const visits = [];
  for (let count = 0; count < VISITS; count++) visits.push(await visit(link));
  const [shown, stepped, whole, bytes] = /** @type {const} */ (["shown", "stepped", "whole", "bytes"]).map((key) => median(visits.map((measured) => measured[key])));
  row(name, `${figure(shown)} ms`, `${figure(stepped)} ms`, `${figure(bytes / 1000)} KB`, `${figure(whole)} ms`);
}
await browser.close();
server.close();
