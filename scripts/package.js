// Turns dist/ into a zip, and into one page that holds all its parts.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { licences } from "./lib/licences.js";
import { withPolicy } from "./lib/policy.js";

const OUT = "target/package-site";
const site = process.argv[2];
if (site && !/^https?:\/\/[^\s"<>&]+$/.test(site)) {
  console.error(`error: “${site}” is not an address such as https://example.org/finita/`);
  process.exit(2);
}

const paths = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) => statSync(`dist/${path}`).isFile());
const files = Object.fromEntries(paths.map((path) => [path, readFileSync(`dist/${path}`)]));
const notices = licences();
mkdirSync(OUT, { recursive: true });
writeFileSync(`${OUT}/finita-site.zip`, zipSync({ ...files, "licences.txt": Buffer.from(notices) }));

/** @type {(pattern: RegExp, type: string) => string} */
const embedded = (pattern, type) => `data:${type};base64,${files[paths.find((path) => pattern.test(path)) ?? ""].toString("base64")}`;
const fonts = Object.fromEntries(paths.filter((path) => path.endsWith(".woff2")).map((path) => [path, embedded(new RegExp(path), "font/woff2")]));
const course = Object.fromEntries(paths.filter((path) => path.endsWith(".md")).map((path) => [path, embedded(new RegExp(path), "text/markdown")]));
const page = String(files["index.html"]);
const parts = { files: { ...fonts, ...course }, wasm: embedded(/^finita-app.*\.wasm$/, "application/wasm"), glue: embedded(/^finita-app.*\.js$/, "text/javascript"), worker: String(files["worker.js"]) };
const head = [
  site ? `<meta name="site" content="${site}">` : "",
  `<link rel="icon" href="${embedded(/^icon.*\.svg$/, "image/svg+xml")}">`,
  `<script type="application/json" id="parts">${JSON.stringify(parts).replaceAll("<", "\\u003c")}</script>`,
  `<script type="module">${readFileSync("www/single-file.js", "utf8")}</script>`,
  `<template id="licences">\n${notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>`,
].join("\n");
const alone = page
  .replace(/<script[^>]*id="(program|loader)"[^]*?<\/script>|<link[^>]*>/g, "")
  .replace(/url\(["']?(fonts\/[^)"']+)["']?\)/g, (_, path) => `url(${fonts[path]})`)
  .replace("</head>", () => `${head}</head>`);
writeFileSync(`${OUT}/finita.html`, withPolicy(alone, "data: blob:"));
