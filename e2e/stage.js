// The screens that the stage is held to, the lessons that it is tried with, and what it must never do.
import { withText } from "./support.js";

const touch = { hasTouch: true, isMobile: true };

/** Each with the floor of its edge labels, in pixels. */
export const SCREENS = [
  { name: "laptop", floor: 14, use: { viewport: { width: 1366, height: 768 } } },
  { name: "projector", floor: 18, isPresented: true, use: { viewport: { width: 1024, height: 768 } } },
  { name: "phone", floor: 11, use: { viewport: { width: 390, height: 844 }, ...touch } },
  { name: "sideways", floor: 11, use: { viewport: { width: 844, height: 390 }, ...touch } },
  { name: "desktop", floor: 16, use: { viewport: { width: 1920, height: 1080 } } },
];

/** What the presenter's bar says on a class's last screen, in any language. */
export const LAST_PLACE = /\D(\d+) \S+ \1$/;

/** The gallery, and a few that are wider or larger than any of it. */
export const EXAMPLES = [
  "decimal-numbers&view=run&word=-3.5",
  "six-state-epsilon&view=closure",
  "chessboard&view=tree&word=rbb",
  "even-zeros&view=unroll&word=010",
  "chessboard&view=subsets",
  "chessboard&view=subsets&input=table&by=cell",
  "three-state-epsilon&view=subsets&by=detail",
  "just-one&view=powerset",
  "closed-subsets&view=powerset&rows=closed",
  "nth-from-end&view=subsets",
  "nth-from-end&n=6&view=subsets",
  "contains-abaab&view=together&word=babaab",
  "six-state-epsilon&view=remove-epsilon",
  "even-even&view=claims",
  "has-00-not-11&view=claims",
  "just-one&view=complete",
  "contains-abaab&view=complement",
  "ends-in-0&view=product&second=example:contains-11",
  "chessboard&view=minimize",
  "chessboard&view=minimize&method=partition",
  "ends-in-0&view=union&second=example:contains-11",
  "even-zeros&view=concat&second=example:just-one",
  "just-one&view=star",
  "contains-11&view=reverse",
  "contains-11&view=from-regex&expr=(0|1)*11(0|1)*",
  "even-zeros&view=to-regex",
  "generalized&view=run&word=abbaaba",
  "has-00-not-11&view=compare&second=re:Σ*00Σ*",
  "has-00-not-11&view=both&second=re:Σ*00Σ*&word=0011",
  "six-state-epsilon&view=language",
].map((rest) => `#example=${rest}`);

const VIEWS = "run closure subsets tree unroll powerset together remove-epsilon complete complement product claims minimize union concat star reverse from-regex to-regex compare both language".split(" ");

function dice(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 12) % bound;
  };
}

/** Every state can be reached. About a third of these automata have ε-moves. */
function randomAutomaton(roll, size) {
  const labels = [["a", "b"], ["a", "b"], ["a", "b", "ε"]][roll(3)];
  const edges = Array.from({ length: size - 1 }, (_, to) => [Math.max(0, to - roll(2)), labels[roll(labels.length)], to + 1]);
  while (edges.length < 1.7 * size) edges.push([roll(size), labels[roll(labels.length)], roll(size)]);
  const lines = edges.map(([from, label, to]) => `q${from} -> q${to}: ${label}`);
  return ["alphabet: a, b", "start: q0", `accept: q${size - 1}`, ...lines].join("\n");
}

function randomExpression(roll, size) {
  if (size <= 1) return "ab"[roll(2)];
  const left = 1 + roll(size - 1);
  const [first, second] = [left, size - left].map((part) => randomExpression(roll, part));
  return [`${first}${second}`, `(${first}|${second})`, `(${first})*${second}`][roll(3)];
}

/** Every view, each on an automaton of its own of 3 to 10 states. */
export function randomLessons(seed) {
  const roll = dice(seed);
  return VIEWS.map((view) => {
    const size = 3 + roll(view === "powerset" ? 3 : 8);
    const word = Array.from({ length: 2 + roll(4) }, () => "ab"[roll(2)]).join("");
    return withText(randomAutomaton(roll, size), `&view=${view}&word=${word}&expr=${encodeURIComponent(randomExpression(roll, size))}`);
  });
}

/** Follows a link without loading the page again, and waits for its frame. */
export async function follow(page, fragment) {
  await page.evaluate(async (fragment) => {
    const arrived = new Promise((done) => addEventListener("popstate", done, { once: true }));
    history.replaceState(null, "", "#");
    location.hash = fragment;
    await arrived;
  }, fragment);
  await page.waitForSelector(".staging");
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Visits a lesson's first, last and middle step. */
export async function eachStep(page, fragment, visit) {
  await follow(page, `${fragment}&step=0`);
  await visit("first");
  await follow(page, `${fragment}&step=999999999`);
  await page.waitForFunction(() => /^(\S+) \/ \1$/.test(document.querySelector(".count").textContent.replaceAll("\u00a0", "")));
  await visit("last");
  const last = Number((await page.locator(".count").textContent()).split("/")[1].replace(/\D/g, ""));
  await follow(page, `${fragment}&step=${Math.ceil(last / 2)}`);
  await visit("middle");
}

/** What is wrong with the screen, in words. It runs in the page. */
export function faults(floor) {
  const found = [];
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const box = (element) => element.getBoundingClientRect();
  const holds = (outer, inner, slack = 1.5) => inner.left >= outer.left - slack && inner.right <= outer.right + slack && inner.top >= outer.top - slack && inner.bottom <= outer.bottom + slack;
  const meets = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const overflows = (element, slack = 2) => element.scrollHeight > element.clientHeight + slack || element.scrollWidth > element.clientWidth + slack;
  const expect = (holding, fault) => holding || found.push(fault);

  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  expect(!overflows(document.documentElement) && !overflows(all(".board")[0]), "the page scrolls");
    // A picture may have no caption.
  for (const explanation of all(".explanation")) {
    expect(holds(screen, box(explanation)) && holds(box(all(".board")[0]), box(explanation)), "the explanation leaves the stage");
    // Of a definition or a proof, the lines before and after the step's may be scrolled out of view.
    const [lines] = all(":scope > ol", explanation);
    const parts = lines ? all("[aria-current]", lines) : all("p, button", explanation);
    expect(parts.every((part) => holds(box(lines ?? explanation), box(part))), "the explanation is cut off");
    expect(!lines || parseFloat(getComputedStyle(lines).fontSize) >= floor, "the lines are set too small");
    expect(all("button span", explanation).every((label) => !overflows(label)), "an offer is cut off");
  }
expect(all("header button, .player button, .presenter button, .above :is(input, select)").every((control) => !box(control).width || holds(screen, box(control))), "a control leaves the screen");
  expect(all(".explanation").length === 1 || location.hash.includes("notebook="), "there is no explanation");
  expect(all(".figure, table").length > 0, "there is no diagram and no table");

  const buttons = all("button").filter((button) => button.checkVisibility({ opacityProperty: true })).map(box);
  for (const pane of all(".pane")) {
    const title = pane.querySelector("h2").textContent;
    expect(!all(".explanation").some((explanation) => meets(box(pane), box(explanation))), `the explanation covers ${title}`);
    expect(all(".pane-head > *, .part, .portion > *", pane).every((part) => holds(box(pane), box(part))), `something leaves ${title}`);
    expect(!overflows(pane.querySelector("h2"), 4), `the title of ${title} is cut off`);
    expect(holds(box(pane.querySelector(".pane-head")), box(pane.querySelector(".pane-head > .muted"))), `the note of ${title} is cut off`);
    // A passage of more than six lines may scroll.
    const isLong = (passage) => passage.clientHeight >= 5.9 * parseFloat(getComputedStyle(passage).lineHeight);
    expect(all(".passage", pane).every((passage) => !overflows(passage) || isLong(passage)), `a passage of ${title} is cut off`);

    for (const svg of all("svg.diagram", pane)) {
      const sizes = all("text.label", svg).map((label) => parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a);
      expect(sizes.every((size) => size >= floor - 0.01), `${title} has labels of ${Math.min(...sizes).toFixed(1)} px`);
      const parts = all(".state .body, text.label", svg).map(box).filter((part) => part.width > 0);
      expect(parts.every((part) => holds(box(svg), part, 4)), `${title} has a state or a label cut off`);
      expect(!parts.some((part) => buttons.some((button) => meets(button, part))), `a button covers part of ${title}`);
    }
    for (const scroller of all(".scroller", pane)) {
      const view = { ...box(scroller).toJSON(), top: box(scroller.querySelector("thead th")).bottom };
      const rows = all("tbody tr:has(.current)", scroller);
      expect(rows.length === 0 || rows.some((row) => holds(view, box(row.cells[0]))), `the step's row of ${title} is out of view`);
      const planned = parseFloat(scroller.firstElementChild.style.getPropertyValue("--row"));
      expect(all("tbody tr:has(th)", scroller).every((row) => row.offsetHeight <= planned + 1), `a row of ${title} has more lines than it has room for`);
      expect(parseFloat(getComputedStyle(scroller.firstElementChild).fontSize) >= floor, `${title} is set too small`);
      expect(all(".value", scroller).every((value) => box(value).right <= box(value.parentElement).right + 3) || scroller.querySelector(".new"), `a cell of ${title} is cut off`);
    }
  }
  return found;
}
