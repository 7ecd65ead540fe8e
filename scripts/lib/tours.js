// What people do in the first seconds with each kind of link. A starter has the code that its tour runs.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { dice, range } from "../../bench/inputs.js";

/** `chosen` is the language that an earlier visit has stored.
 * @typedef {{ width: number, height: number, isTouched: boolean, locale: string, chosen?: string }} Device */
/** A page is loaded on the device with the first link, and then follows the others, each in a window of its own size.
 * @typedef {{ device: Device, links: string[] }} Visit */
/** A branch of up to `spared` instructions stays though the tour did not take it.
 * @typedef {{ spared: number, visits: Visit[] }} Tour */

/** @type {Device[]} */
const DEVICES = [
  { width: 390, height: 844, isTouched: true, locale: "en-US" },
  { width: 360, height: 640, isTouched: true, locale: "pt-BR" },
  { width: 844, height: 390, isTouched: true, locale: "es" },
  { width: 820, height: 1180, isTouched: true, locale: "de", chosen: "pt" },
  { width: 1366, height: 768, isTouched: false, locale: "es-MX" },
  { width: 1920, height: 1080, isTouched: false, locale: "en" },
];

/** @type {(text: string) => string} */
const packed = (text) => `v1=${deflateSync(text).toString("base64url")}`;
/** @type {(name: string) => string} */
const shared = (name) => packed(readFileSync(`examples/${name}.fa`, "utf8"));

/** An automaton as someone might draw it, and share it.
 * @type {(seed: number) => string} */
export function drawn(seed) {
  // Seeds that are near one another would begin with the same rolls.
  const roll = dice(Math.imul(seed, 0x9e3779b1));
  const count = 2 + roll(6);
  const style = roll(3);
  const names = range(count).map((index) => [`q${index}`, `${index + 1}`, "ABCDEFG"[index]][style]);
  const symbols = [["a", "b"], ["0", "1", "ε"], ["a", "b", "c", "ε"], ["0", "1"]][roll(4)];
  const edges = range(count + 1 + roll(2 * count)).map((index) => `${names[index % count]} -> ${names[roll(count)]}: ${symbols[roll(symbols.length)]}`);
  const places = names.map((name, index) => `position: ${name}, ${(index % 3) * 160 + roll(60)}, ${Math.floor(index / 3) * 140 + roll(40)}`);
  const title = roll(2) ? [`title: Exercício ${seed}`] : [];
  const lines = [...title, `start: ${names[0]}`, `accept: ${names[count - 1]}`, ...edges];
  // Some links are written by hand.
  return roll(5) ? packed([...lines, ...places].join("\n")) : `text=${encodeURIComponent(lines.join("\n"))}`;
}

/** Deals the links out to the devices.
 * @type {(links: string[]) => Visit[]} */
const dealt = (links) => DEVICES.map((device, turn) => ({ device, links: links.filter((_, index) => index % DEVICES.length === turn) }));

const EXAMPLES = ["three-state-epsilon", "six-state-epsilon", "contains-abaab", "decimal-numbers", "just-one", "closed-subsets"];
const CHESSBOARD = ["example=chessboard&view=subsets", "example=chessboard&view=subsets&step=3&lang=pt", "lang=es", "step=2", "step=4&at=1-0"];
const SUBSETS = ["", "&step=2", "&by=cell&step=1", "&by=detail", "&empty=hide&names=letters&step=99", "&step=1&at=0-1&notation=sipser", "&lang=pt&embed=1"];
export const LESSONS = [
  ...["run", "tree", "together", "unroll", "both"].map((view) => `${view}&word=0110`),
  ...["closure", "powerset", "minimize", "minimize&method=partition", "remove-epsilon", "complete", "complement", "claims", "star", "reverse", "language", "to-regex"],
  ...["union", "concat", "compare", "product"].map((view) => `${view}&second=example:contains-11`),
  "from-regex&expr=(0|1)*11(0|ε)",
];

/** The starters, by the names that www/loader/kinds.js gives.
 * @type {Record<string, Tour>} */
export const TOURS = {
  chessboard: { spared: 16, visits: dealt([...DEVICES.map(() => ""), ...range(48).map((index) => CHESSBOARD[index % CHESSBOARD.length])]) },
  subsets: {
    spared: 120,
    visits: dealt([
      ...range(70).map((index) => `${drawn(index + 1)}&view=subsets${SUBSETS[index % SUBSETS.length]}`),
      ...EXAMPLES.map((name, index) => `${index % 2 ? shared(name) : `example=${name}`}&view=subsets`),
      "example=nth-from-end&n=4&view=subsets",
    ]),
  },
  lessons: {
    spared: 120,
    visits: dealt(
      LESSONS.flatMap((view, index) => {
        const documents = [...range(5).map((turn) => drawn(5 * index + turn + 1)), "example=even-even", shared("three-state-epsilon")];
        return documents.map((document) => `${document}&view=${view}`);
      }),
    ),
  },
};
