// Tries each limit of the command line from both sides, with 2 GB of address space.
import { writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { asFa, nthFromEnd, range } from "./inputs.js";
import { FINITA, FOLDER, figure, heading, row, run } from "./support.js";

/** @type {(length: number, label: string) => string} */
const chain = (length, label) => `start: 0\naccept: ${length}\n${range(length).map((i) => `${i} -> ${i + 1}: ${label}\n`).join("")}`;
/** @type {(expression: string) => string} */
const gnfa = (expression) => `kind: gnfa\nstart: p\naccept: q\np -> q: ${expression}`;
/** @type {(body: string) => string} */
const picture = (body) => `\\begin{tikzpicture}${body}\\end{tikzpicture}\n`;
const wide = `\n${range(2000).map((i) => `0 -> w${i}: ε\n`).join("")}`;
const complete = `start: 0\naccept: 1\n${range(900).map((i) => `${Math.floor(i / 30)} -> ${i % 30}: s${i}\n`).join("")}`;

/** What is tried, the exit status that is right, the file, and the command, in which `$F` is the file.
 * @type {[string, number, string, string][]} */
const CASES = [
  ["90,000 ε-moves in a chain", 0, chain(90_000, "ε"), "determinize --count $F"],
  ["90,000 symbols in a chain", 0, chain(90_000, "a"), "minimize $F"],
  ["An expression of 40,000 characters", 0, gnfa("ab".repeat(20_000)), "minimize $F"],
  ["A word, where the DFA has 2⁴⁰ states", 0, asFa(nthFromEnd(40)), `run $F ${"12".repeat(50_000)}`],
  ["A file of 17 MB", 2, "#".repeat(17 << 20), "convert $F"],
  ["A link that inflates to 200 MB", 2, `#v1=${deflateSync(Buffer.alloc(200 << 20)).toString("base64url")}`, "convert $F"],
  ["100,001 states", 2, chain(100_000, "a"), "convert $F"],
  ["10,001 symbols", 2, `start: p\np -> p: ${range(10_001).map((i) => `s${i}`)}`, "convert $F"],
  ["Nested brackets", 2, gnfa(`${"(".repeat(5000)}a${")".repeat(5000)}`), "convert $F"],
  ["Nested XML", 2, `<structure>${"<a>".repeat(100_000)}`, "convert $F"],
  ["Nested JSON", 2, `{"a":${"[".repeat(100_000)}`, "convert $F"],
  ["Nested DOT", 2, `digraph ${"{".repeat(100_000)}`, "convert $F"],
  ["A macro that doubles itself", 2, picture("\\def\\a#1{\\a{#1#1}}\\a x"), "convert $F"],
  ["400 pictures of endless loops", 2, picture("\\foreach \\i in {1,...,9999} \\foreach \\j in {1,...,9999} {x}").repeat(400), "convert $F"],
  ["Styles that double 19 times", 2, picture(`\\tikzset{${range(19).map((i) => `s${i}/.style={s${i + 1},s${i + 1}}`)}}${"\\node[s0]{};".repeat(999)}`), "convert $F"],
  ["Nested TikZ", 2, picture("{".repeat(100_000)), "convert $F"],
  ["25,001 nodes in a picture", 2, picture("\\node[state]{};".repeat(25_001)), "convert $F"],
  ["500 pictures of 400 states", 0, picture(range(400).map((i) => `\\node[state] (${i}) at (${i},0) {${i}};\\draw[->] (${i}) edge node{a} (0);`).join("")).repeat(500), "list $F"],
  ["501 pictures", 2, picture("\\node[state]{};").repeat(501), "list $F"],
  ["Mermaid that joins 3,000 nodes to 3,000", 2, `graph LR\n${range(3000).join(" & ")} --> ${range(3000).join(" & ")}`, "convert $F"],
  ["90,000 equations", 0, range(90_000).map((i) => `δ(${i}, a) = ${i + 1}\n`).join(""), "determinize --count $F"],
  ["A Markdown table of 90,000 rows", 0, `|δ|a|\n|-|-|\n${range(90_000).map((i) => `|${i}|${(i + 1) % 90_000}|\n`).join("")}`, "determinize --count $F"],
  ["Powers of powers", 2, gnfa("((a^{999})^{999})^{999}"), "convert $F"],
  ["An expression of 100,001 characters", 2, gnfa("a".repeat(100_001)), "convert $F"],
  ["2⁴⁰ rows", 2, asFa(nthFromEnd(40)), "determinize --count $F"],
  ["2⁴⁰ rows of 2,000 members", 2, asFa(nthFromEnd(40)) + wide, "determinize --count $F"],
  ["Rows that fill 1 GB", 2, asFa(nthFromEnd(40)) + range(8000).map((state) => `0 -> w${state}: 1, 2\n`).join(""), "determinize --count $F"],
  ["An expression that explodes", 2, complete, "to-regex $F"],
];

heading("Under a 2 GB cap", "Time", "Memory", "Says");
for (const [name, status, text, command] of CASES) {
  const file = `${FOLDER}/limit`;
  writeFileSync(file, text);
  const result = run(["sh", "-c", `ulimit -v 2000000; F=${file}; exec ${FINITA} ${command}`]);
  row(name, `${figure(result.ms)} ms`, `${figure(result.mb)} MB`, result.said.slice(0, 200));
  if (result.status !== status) throw new Error(`${name}: the status is ${result.status}`);
}
