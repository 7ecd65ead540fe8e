import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string, authors: string[], source: string | null, manifest_path: string }} Crate */

/** @type {(...words: string[]) => string} */
const cargo = (...words) => execFileSync("cargo", [...words, "--locked"], { encoding: "utf8", maxBuffer: 1e8 });

/** @type {(folder: string) => string[]} */
const textsIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());

/** The licences of Finita, its fonts and the crates in the page. A text that many share stands once.
 * @type {() => string} */
export function licences() {
  const used = cargo("tree", "-p", "finita-app", "--target", "wasm32-unknown-unknown", "-e", "normal,no-proc-macro", "--prefix", "none");
  /** @type {Crate[]} */
  const crates = JSON.parse(cargo("metadata", "--format-version", "1")).packages;
  /** @type {Map<string, string[]>} */
  const owners = new Map();
  /** @type {(owner: string, texts: string[]) => void} */
  const add = (owner, texts) => texts.forEach((text) => owners.set(text, [...(owners.get(text) ?? []), owner]));
  add("Finita", textsIn("."));
  add("Fonts", textsIn("www/fonts"));
  for (const { name, version, license, authors, source, manifest_path } of crates) {
    if (!source || !`\n${used}`.includes(`\n${name} v${version}`)) continue;
    const texts = textsIn(dirname(manifest_path));
    add(`${name} ${version} (${license})`, texts.length ? texts : [`By ${authors.join(", ") || "its authors"}, under ${license}. The crate holds no licence file.`]);
  }
  return [...owners].map(([text, names]) => `${"=".repeat(80)}\n${names.join("\n")}\n\n${text}\n`).join("\n");
}
