// Starts the program. On a first visit a starter stands in for it until it has come; see docs/loading.md.
import { Actions } from "./actions.js";
import { compiled, Refusal } from "./download.js";
import { watchInstalling } from "./installing.js";
import { Starter } from "./starter.js";
import { kindOf } from "./kinds.js";
import { keepOffline } from "./offline.js";

/** Where a starter takes less than QUICK milliseconds, the whole program is near, and is awaited for up to PATIENCE. */
const QUICK = 300;
const PATIENCE = 2000;

/** @type {{ glue: string, whole: string, starters: Record<string, string> }} */
const files = JSON.parse(document.getElementById("program")?.textContent ?? "");
/** @type {Promise<{ default: () => import("./starter.js").Glue }>} */
const glue = import(files.glue);

/** Tells www/starting.js what to say.
 * @type {(situation: "loading" | "waiting" | "incomplete" | "whole") => void} */
const tell = (situation) => void dispatchEvent(new CustomEvent("finita-loading", { detail: situation }));
/** @type {(name: string) => Promise<Event>} */
const next = (name) => new Promise((done) => addEventListener(name, done, { once: true }));
/** @type {(milliseconds: number) => Promise<undefined>} */
const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
const parsed = next("DOMContentLoaded");
/** A hidden tab is never painted.
 * @type {() => Promise<unknown>} */
const painted = () => Promise.race([new Promise((done) => requestAnimationFrame(() => setTimeout(done))), pause(500)]);

/** @type {(module: WebAssembly.Module) => Promise<unknown>} */
const run = async (module) => (await parsed.then(() => glue)).default().init({ module_or_path: module });

/** The whole program, after as many tries as it takes.
 * @type {(attempt: Promise<WebAssembly.Module>) => Promise<WebAssembly.Module>} */
async function persistently(attempt) {
  try {
    return await attempt;
  } catch (error) {
    tell("incomplete");
    const { type } = await Promise.race([next("finita-retry"), next("finita-wanted"), next("online")]);
    // The host may have a newer version by now, whose parts do not fit these. The address holds all that a starter can do.
    if (error instanceof Refusal && type === "finita-retry") location.reload();
    tell("waiting");
    return persistently(compiled(files.whole));
  }
}

/** Runs a starter, and then the whole program in its place.
 * @type {(module: WebAssembly.Module, download: Promise<WebAssembly.Module> | undefined) => Promise<void>} */
async function runInStages(module, download) {
  const { default: newGlue } = await parsed.then(() => glue);
  const actions = new Actions(painted);
  let hasShown = false;
  /** @type {() => void} */
  function onTrap() {
    tell(hasShown ? "waiting" : "loading");
    dispatchEvent(new Event("finita-wanted"));
    // What a person asked for can wait while they go on stepping. Anything else would only trap again.
    if (actions.putOff()) starting = starting.then(() => Starter.run(module, newGlue(), onTrap));
    else actions.putOffAll();
  }
  let starting = Starter.run(module, newGlue(), onTrap);
  await starting;
  await painted();
  hasShown = true;
  await document.fonts.ready;

  const whole = await persistently(download ?? compiled(files.whole));
  let starter;
  // A trap while the successor is made starts another starter.
  while (starter !== (starter = await starting)) await starter.prepare(whole);
  if (!starter.handOver()) {
    await run(whole);
    await painted();
  }
  tell("whole");
  actions.catchUp();
}

/** @type {() => Promise<unknown>} */
async function start() {
  const address = navigator.serviceWorker?.controller ? undefined : files.starters[kindOf(location.hash) ?? ""];
  const began = performance.now();
  const starter = address && (await compiled(address).catch(() => undefined));
  if (!starter) return run(await compiled(files.whole));
  const download = performance.now() - began < QUICK ? compiled(files.whole) : undefined;
  const whole = download && (await Promise.race([download.catch(() => undefined), pause(PATIENCE)]));
  return whole ? run(whole) : runInStages(starter, download);
}

watchInstalling();
// The service worker would download the program a second time if it began any sooner.
Promise.all([start(), glue]).then(keepOffline, reportError);
