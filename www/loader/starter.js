// A running starter: the program with traps in place of most of its code, and the same layout in memory.

/** What wasm-bindgen wrote to stand between one instance and the browser. See scripts/lib/program.js.
 * @typedef {object} Glue
 * @property {(options: { module_or_path: WebAssembly.Module | string }) => Promise<unknown>} init
 * @property {() => WebAssembly.Imports} imports
 * @property {(instance: { exports: object }, module: WebAssembly.Module) => void} adopt Makes it call these exports, and runs their `main`.
 */
/** @typedef {{ memory: WebAssembly.Memory, __wbindgen_externrefs: WebAssembly.Table, variables: WebAssembly.Global }} Exports */

const PAGE = 1 << 16;
/** What a call gives once the starter has stopped. The glue reads it as "no error". */
const NOTHING = [0, 0];

/** @type {(instance: WebAssembly.Instance) => Exports} */
const exportsOf = (instance) => /** @type {Exports} */ (/** @type {unknown} */ (instance.exports));

export class Starter {
  hasStopped = false;
  /** How many calls into the module are under way. */
  depth = 0;
  /** @type {{ module: WebAssembly.Module, instance: WebAssembly.Instance } | undefined} */
  successor;

  /** @param {WebAssembly.Instance} instance @param {Glue} glue @param {() => void} onTrap */
  constructor(instance, glue, onTrap) {
    this.instance = instance;
    this.glue = glue;
    this.onTrap = onTrap;
  }

  /** @param {WebAssembly.Module} module @param {Glue} glue @param {() => void} onTrap @returns {Promise<Starter>} */
  static async run(module, glue, onTrap) {
    const starter = new Starter(await WebAssembly.instantiate(module, glue.imports()), glue, onTrap);
    const entries = Object.entries(starter.instance.exports).map(([name, item]) => [name, typeof item === "function" ? starter.guarded(item) : item]);
    glue.adopt({ exports: Object.fromEntries(entries) }, module);
    return starter;
  }

  /** A trap leaves the program halfway through something, so none of its listeners and timers may run again.
   * @param {Function} exported @returns {(...values: unknown[]) => unknown} */
  guarded(exported) {
    return (...values) => {
      if (this.hasStopped && this.depth === 0) return NOTHING;
      this.depth++;
      try {
        return exported(...values);
      } catch (error) {
        if (!this.hasStopped && !(error instanceof WebAssembly.RuntimeError)) throw error;
        this.stop();
        if (this.depth > 1) throw error;
        return NOTHING;
      } finally {
        this.depth--;
      }
    };
  }

  /** @returns {void} */
  stop() {
    if (this.hasStopped) return;
    this.hasStopped = true;
    queueMicrotask(this.onTrap);
  }

  /** @param {WebAssembly.Module} module The whole program. @returns {Promise<void>} */
  async prepare(module) {
    if (!this.hasStopped) this.successor = { module, instance: await WebAssembly.instantiate(module, this.glue.imports()) };
  }

  /** Lets the whole program go on from where this one is, and tells whether it could. Between events, all that
   * the program knows is in its variables, its heap and its table of the browser's objects.
   * @returns {boolean} */
  handOver() {
    if (this.hasStopped || !this.successor) return false;
    const from = exportsOf(this.instance);
    const to = exportsOf(this.successor.instance);
    to.memory.grow((from.memory.buffer.byteLength - to.memory.buffer.byteLength) / PAGE);
    new Uint8Array(to.memory.buffer).set(new Uint8Array(from.memory.buffer, from.variables.value), from.variables.value);
    const objects = from.__wbindgen_externrefs;
    to.__wbindgen_externrefs.grow(objects.length - to.__wbindgen_externrefs.length);
    for (let index = 0; index < objects.length; index++) to.__wbindgen_externrefs.set(index, objects.get(index));
    this.glue.adopt({ exports: { ...to, __wbindgen_start() {} } }, this.successor.module);
    return true;
  }
}
