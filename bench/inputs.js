// The benchmark's automata. State 0 is the start, symbols are numbers from 1, and 0 is ε.
/** @typedef {{ states: number, accept: number[], edges: [from: number, on: number, to: number][] }} Automaton */

/** @type {(seed: number) => (below: number) => number} */
export const dice = (seed) => (below) => {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return Math.floor((seed / 2 ** 32) * below);
};

/** @type {(count: number) => number[]} */
export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** @type {(place: number, on: number) => boolean} */
const isOneFirst = (place, on) => place > 0 || on === 2;

/** @type {(n: number, symbols?: number, passes?: (place: number, on: number) => boolean) => Automaton} */
export function nthFromEnd(n, symbols = 2, passes = isOneFirst) {
  /** @type {Automaton["edges"]} */
  const edges = [];
  for (let on = 1; on <= symbols; on++) {
    edges.push([0, on, 0]);
    for (const place of range(n)) if (passes(place, on)) edges.push([place, on, place + 1]);
  }
  return { states: n + 1, accept: [n], edges };
}

/** Every state accepts, so that no peer trims any. Each symbol has 1.25 edges for each state.
 * @type {(states: number, seed: number) => Automaton} */
function random(states, seed) {
  const roll = dice(seed);
  /** @type {Automaton["edges"]} */
  const edges = [];
  for (const on of [1, 2]) for (const edge of range(Math.round(1.25 * states))) edges.push([edge ? roll(states) : 0, on, roll(states)]);
  return { states, accept: range(states), edges };
}

/** Thompson's NFA for the expression (a|b)*a(a|b)ⁿ⁻¹.
 * @type {(n: number) => Automaton} */
function fromExpression(n) {
  /** @type {(at: number) => Automaton["edges"]} */
  const either = (at) => [[at, 0, at + 1], [at, 0, at + 2], [at + 1, 1, at + 3], [at + 2, 2, at + 4], [at + 3, 0, at + 5], [at + 4, 0, at + 5]];
  /** @type {Automaton["edges"]} */
  const edges = [[0, 0, 1], ...either(1), [6, 0, 1], [6, 0, 7], [0, 0, 7], [7, 1, 8]];
  for (const place of range(n - 1)) edges.push([8 + 6 * place, 0, 9 + 6 * place], ...either(9 + 6 * place));
  return { states: 3 + 6 * n, accept: [2 + 6 * n], edges };
}

/** A path for each of 2,500 random words of 20 symbols.
 * @type {() => Automaton} */
function words() {
  const roll = dice(1);
  return { states: 50_001, accept: range(2500).map((word) => 20 * word + 20), edges: range(50_000).map((state) => [state % 20 ? state : 0, 1 + roll(4), state + 1]) };
}

const coin = dice(1);
/** @type {Record<string, Automaton>} */
export const INPUTS = {
  ...Object.fromEntries([12, 16, 18, 20].map((n) => [`nth-${n}`, nthFromEnd(n)])),
  // Of the seeds 1 to 9, the one whose DFA has the median size.
  ...Object.fromEntries([[60, 8], [80, 7], [100, 7]].map(([states, seed]) => [`random-${states}`, random(states, seed)])),
  "epsilon-15": fromExpression(15),
  "sparse-50000": words(),
  "symbols-256": nthFromEnd(12, 256, () => coin(4) > 0),
};

/** @type {(automaton: Automaton) => string} */
export const asFa = ({ accept, edges }) =>
  `start: 0\naccept: ${accept.join(", ")}\n${edges.map(([from, on, to]) => `${from} -> ${to}: ${on || "ε"}\n`).join("")}`;

/** OpenFst's text format, which the other peers read too.
 * @type {(automaton: Automaton) => string} */
export const asAtt = ({ accept, edges }) => [...edges.map(([from, on, to]) => `${from} ${to} ${on}`), ...accept, ""].join("\n");
