// What a person does while a starter runs. An action that it cannot carry out is done again once the whole program is there.
import { kindOf } from "./kinds.js";

/** @typedef {{ fragment: string, state: unknown }} Place */
/** @typedef {{ place: Place, repeat: () => void }} Action */

const KINDS = ["click", "keydown", "input", "change", "paste", "drop"];

/** The number of each element among its siblings, from the top of the page. A program that starts again makes new elements.
 * @type {(element: Element) => number[]} */
function pathTo(element) {
  const parent = element.parentElement;
  return parent ? [...pathTo(parent), [...parent.children].indexOf(element)] : [];
}

/** @type {(path: number[]) => Element | undefined} */
const elementAt = (path) => path.reduce((/** @type {Element | undefined} */ parent, index) => parent?.children[index], document.documentElement);

/** The browser empties the original once its event is over.
 * @type {(original: DataTransfer | null) => DataTransfer} */
function copyOfData(original) {
  const copy = new DataTransfer();
  for (const file of original?.files ?? []) copy.items.add(file);
  copy.setData("text/plain", original?.getData("text/plain") ?? "");
  return copy;
}

/** @type {(event: Event) => Event} */
function copyOf(event) {
  if (event instanceof DragEvent) return new DragEvent(event.type, { bubbles: true, dataTransfer: copyOfData(event.dataTransfer) });
  if (event instanceof ClipboardEvent) return new ClipboardEvent(event.type, { bubbles: true, clipboardData: copyOfData(event.clipboardData) });
  return new /** @type {typeof Event} */ (event.constructor)(event.type, event);
}

/** @type {(event: Event) => () => void} */
function repeater(event) {
  const copy = copyOf(event);
  const target = event.target instanceof Element ? event.target : document.body;
  const path = pathTo(target);
  const entered = target instanceof HTMLSelectElement || target instanceof HTMLInputElement ? { value: target.value } : {};
  const isForPage = ["keydown", "paste", "drop"].includes(event.type);
  return () => {
    const found = elementAt(path);
    // Stepping may have put something else there.
    const isSame = found?.tagName === target.tagName && found.textContent === target.textContent;
    if (isSame) Object.assign(found, entered).dispatchEvent(copy);
    else if (isForPage) document.body.dispatchEvent(copy);
  };
}

/** The same step of the chessboard in a link that names no document, which keeps a first visit's hint and its button.
 * @type {(place: Place) => Place} */
function asWelcome(place) {
  const rest = place.fragment.replace("#example=chessboard&view=subsets&", "#");
  return rest === place.fragment ? place : { fragment: rest, state: null };
}

export class Actions {
  /** The action whose result has not been painted yet.
   * @type {Action | undefined} */
  current;
  /** Only the latest, since a person who sees nothing happen tries again, or tries something else.
   * @type {Action | undefined} */
  waiting;
  isPuttingOffAll = false;
  isWelcome = kindOf(location.hash) === "chessboard" && !location.hash.includes("example=");
  listening = new AbortController();

  /** @param {() => Promise<unknown>} painted */
  constructor(painted) {
    const options = { capture: true, signal: this.listening.signal };
    for (const kind of KINDS) addEventListener(kind, (event) => this.note(event, painted), options);
    // Or the browser would leave the page for the file.
    for (const kind of ["dragover", "drop"]) addEventListener(kind, (event) => event.preventDefault(), options);
  }

  /** @param {Event} event @param {() => Promise<unknown>} painted @returns {Promise<void>} */
  async note(event, painted) {
    if (event.target instanceof Element && event.target.closest(".arriving")) return;
    const action = { place: { fragment: location.hash, state: history.state }, repeat: repeater(event) };
    if (this.isPuttingOffAll) this.waiting = action;
    this.current = action;
    await painted();
    if (this.current === action) this.current = undefined;
  }

  /** Takes the current action back, and tells whether there is one.
   * @returns {boolean} */
  putOff() {
    if (!this.current) return false;
    const { fragment, state } = this.isWelcome ? asWelcome(this.current.place) : this.current.place;
    history.replaceState(state, "", fragment);
    this.waiting = this.current;
    this.current = undefined;
    return true;
  }

  /** For when nothing runs any more.
   * @returns {void} */
  putOffAll() {
    this.isPuttingOffAll = true;
  }

  /** @returns {void} */
  catchUp() {
    this.listening.abort();
    this.waiting?.repeat();
  }
}
