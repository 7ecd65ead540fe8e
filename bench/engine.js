// Determinizes the same automata with Finita and its peers, and checks that the sizes agree.
import { writeFileSync } from "node:fs";
import { INPUTS, asAtt, asFa } from "./inputs.js";
import { FINITA, FOLDER, figure, heading, row, run } from "./support.js";
import { browser, engine, shown } from "./timing.js";

const PATIENCE = Number(process.env.PATIENCE ?? 15);
const peers = process.env.PEERS;

/** A process that takes over five seconds runs once.
 * @type {(command: string[]) => ReturnType<typeof run>} */
function bestOfThree(command) {
  const first = run(command, PATIENCE);
  return first.ms > 5000 ? first : [first, run(command), run(command)].sort((a, b) => a.ms - b.ms)[0];
}

/** Peers leave out the state ∅, where there is one.
 * @type {(name: string, theirs: number, ours: number) => void} */
function agree(name, theirs, ours) {
  if (theirs !== ours && theirs !== ours - 1) throw new Error(`${name} made ${theirs} states, and Finita ${ours}`);
}

heading("Input", "States made", "Finita, process", "OpenFst, process", "Finita, native", "dk.brics", "automata-lib", "Finita, Chromium", "refa");
for (const [name, automaton] of Object.entries(INPUTS)) {
  const file = `${FOLDER}/${name}`;
  writeFileSync(`${file}.fa`, asFa(automaton));
  writeFileSync(`${file}.att`, asAtt(automaton));
  const { result: states, native, web } = await engine("determinize", `${file}.fa`);
  const size = Number(states);
  const whole = bestOfThree([FINITA, "determinize", "--count", `${file}.fa`]);
  /** @type {(result: ReturnType<typeof run>, ms: number, ours: number) => string} */
  const against = (result, ms, ours) => (result.status === 124 ? `over ${PATIENCE} s` : `${figure(ms)} ms, ${figure(result.mb)} MB, **${figure(ms / ours)}×**`);
  /** @type {(ours: number, ...command: string[]) => string} */
  const peer = (ours, ...command) => {
    if (!peers) return "";
    const result = run([...command, `${file}.att`], PATIENCE);
    const [theirs, ms] = result.out.split(" ").map(Number);
    if (result.status !== 124) agree(`${command.join(" ")} ${name} ${result.said}`, theirs, size);
    return against(result, ms, ours);
  };
  const openFst = () => {
    run(["sh", "-c", `fstcompile --acceptor ${file}.att | fstrmepsilon > ${file}.fst`]);
    const result = bestOfThree(["fstdeterminize", `${file}.fst`, `${FOLDER}/out.fst`]);
    if (result.status !== 124) agree(`OpenFst ${name}`, Number(run(["fstinfo", `${FOLDER}/out.fst`]).out.match(/# of states\s+(\d+)/)?.[1]), size);
    return against(result, result.ms, whole.ms);
  };
  row(
    name, figure(size), `${figure(whole.ms)} ms, ${figure(whole.mb)} MB`, peers ? openFst() : "", `${figure(native)} ms`,
    peer(native, "java", "-Xmx3g", "-cp", "/usr/share/java/automaton.jar", "bench/peers/Brics.java"),
    peer(native, `${peers}/python/bin/python`, "bench/peers/automata_lib.py"),
    `${figure(web)} ms`, peer(web, "node", "--max-old-space-size=3000", "bench/peers/refa.js"),
  );
}

heading("Task", "Input", "Result", "Native", "Chromium");
for (const task of ["minimize", "product", "compare", "compare-different"]) {
  for (const name of ["nth-16", "random-80"]) {
    const { result, native, web } = await engine(task, `${FOLDER}/${name}.fa`);
    row(task, name, shown(result), `${figure(native)} ms`, `${figure(web)} ms`);
  }
}
await browser.close();
