// Prints the size of a file's DFA, and the milliseconds that determinizing took.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const { CharSet, DFA, ENFA, NFA } = createRequire(`${process.env.PEERS}/`)("refa");
const lines = readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => line.split(" ").map(Number));
const options = { maxCharacter: 0xffff };
const hasEpsilon = lines.some((line) => line[2] === 0);
const Kind = hasEpsilon ? ENFA : NFA;
const builder = new Kind.Builder(Kind.nodeFactory);
const nodes = [builder.initial];
/** @type {(state: number) => unknown} */
const node = (state) => (nodes[state] ??= builder.createNode());
for (const [from, to, on] of lines) {
  if (to === undefined) builder.makeFinal(node(from));
  else builder.linkNodes(node(from), node(to), on ? CharSet.fromCharacters(options.maxCharacter, [on]) : null);
}
const nfa = Kind.fromBuilder(builder, options);
const start = performance.now();
const dfa = DFA.fromFA(nfa, DFA.nodeFactory);
const milliseconds = performance.now() - start;
console.log(dfa.countNodes(), String(milliseconds));
