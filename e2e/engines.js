// Firefox and WebKit, driven by WebDriver, since Playwright drives only its own builds of them. scripts/lib/engines.sh finds them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { test as base, expect } from "@playwright/test";
import { Builder, By, error, Origin } from "selenium-webdriver";

export const ENGINES = {
  Firefox: {
    binary: process.env.FINITA_FIREFOX,
    command: (port) => ["geckodriver", "--host", "127.0.0.1", "--port", port, "--websocket-port", "0"],
    capabilities: (binary, downloads) => ({
      browserName: "firefox",
      "moz:firefoxOptions": { binary, args: ["-headless"], prefs: { "browser.download.dir": downloads, "browser.download.folderList": 2, "browser.download.alwaysOpenPanel": false } },
    }),
  },
  WebKit: {
    binary: process.env.FINITA_WEBKIT,
    command: (port) => ["xvfb-run", "-a", "-s", "-screen 0 1400x1000x24", "dbus-run-session", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`],
    capabilities: (binary) => ({ browserName: "MiniBrowser", "webkitgtk:browserOptions": { binary, args: ["--automation"] } }),
  },
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return String(port);
}

/** Runs in the page. It notes errors, and the files that are handed over, which WebKit's test browser would ask about. */
function watch() {
  Object.assign(window, { faults: [], files: [] });
  addEventListener("error", (event) => window.faults.push(event.message));
  addEventListener("unhandledrejection", (event) => window.faults.push(String(event.reason)));
  const createObjectURL = URL.createObjectURL;
  URL.createObjectURL = (blob) => (window.files.push(blob), createObjectURL(blob));
}

/** Runs in the page. The first shown element with that name, if one is given, within the open dialog, if there is one. */
function search(selector, name) {
  const nameOf = (found) => (found.ariaLabel ?? found.textContent).replace(found.ariaDescription ?? "", "");
  const within = document.querySelector("dialog[open]") ?? document;
  return [...within.querySelectorAll(selector)].find((found) => found.getClientRects().length && (!name || nameOf(found) === name));
}

/** A browser's window, with real pointer and key events. */
class Window {
  constructor(driver, address) {
    Object.assign(this, { driver, address });
  }

  run = (script, ...values) => this.driver.executeScript(script, ...values);
  texts = (selector) => this.run((own) => [...document.querySelectorAll(own)].map((found) => found.value || found.textContent), selector);
  expectText = (selector, text) => expect.poll(async () => (await this.texts(selector)).join("\n")).toContain(text);
  keys = (...keys) => this.driver.actions().sendKeys(...keys).perform();

  painted = () => this.driver.executeAsyncScript((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())));

  async open(fragment) {
    await this.driver.get("about:blank");
    await this.driver.get(this.address + fragment);
    await this.run(watch);
    await expect.poll(() => this.texts("main"), { timeout: 60_000 }).toHaveLength(1);
    await this.driver.executeAsyncScript((done) => document.fonts.ready.then(() => setTimeout(done, 300)));
  }

  /** Waits until an element is shown, and gives its box. It gives no handle, since the page may replace the element at any time. */
  async waitFor(selector) {
    const measure = `return (${search})(...arguments)?.getBoundingClientRect().toJSON();`;
    let box;
    await expect.poll(async () => (box = await this.run(measure, selector)), { message: selector }).toBeTruthy();
    return box;
  }

  async click(name, selector = "button") {
    await expect.poll(() => this.#tryClick(selector, name), { message: `${selector} ${name ?? ""}` }).toBe(true);
  }

  /** Whether it was clicked: not if it is missing, or was replaced before the click. */
  async #tryClick(selector, name) {
    try {
      const found = await this.run(search, selector, name);
      await found?.click();
      return Boolean(found);
    } catch (cause) {
      if (cause instanceof error.StaleElementReferenceError) return false;
      throw cause;
    }
  }

  /** A point of an element, by shares of its width and its height. */
  async point(selector, across = 0.5, down = 0.5) {
    const box = await this.waitFor(selector);
    return { x: Math.round(box.x + across * box.width), y: Math.round(box.y + down * box.height), origin: Origin.VIEWPORT };
  }

  async doubleClick(point) {
    await this.driver.actions().move(point).press().release().press().release().perform();
  }

  async drag(from, to) {
    const halfway = { ...from, x: Math.round((from.x + to.x) / 2), y: Math.round((from.y + to.y) / 2) };
    await this.driver.actions().move(from).press().move(halfway).move(to).release().perform();
  }

  async choose(selector, path) {
    await this.driver.findElement(By.css(selector)).sendKeys(path);
  }

  /** The text of the file that a button hands over. */
  async download(name) {
    await this.run(() => (window.files.length = 0));
    await this.click(name);
    await expect.poll(() => this.run(() => window.files.length)).toBe(1);
    return this.driver.executeAsyncScript((done) => window.files[0].text().then(done));
  }
}

export const test = base.extend({
  engine: [undefined, { option: true }],
  window: async ({ engine, baseURL }, use, info) => {
    const [port, home] = [await freePort(), info.outputPath("home")];
    await mkdir(home, { recursive: true });
    const [program, ...values] = engine.command(port);
    const folders = { HOME: home, XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
    const server = spawn(program, values, { detached: true, stdio: "ignore", env: { ...process.env, ...folders, LANG: "C.UTF-8", LANGUAGE: "en" } });
    try {
      await expect.poll(() => fetch(`http://127.0.0.1:${port}/status`).then((reply) => reply.ok, () => false), { timeout: 60_000 }).toBe(true);
      const driver = await new Builder().usingServer(`http://127.0.0.1:${port}`).withCapabilities(engine.capabilities(engine.binary, home)).build();
      await driver.manage().window().setRect({ width: 1366, height: 860 });
      const window = new Window(driver, baseURL);
      await use(window);
      await writeFile(info.outputPath("last-screen.png"), await driver.takeScreenshot(), "base64");
      expect(await window.run(() => globalThis.faults)).toEqual([]);
      await driver.quit();
    } finally {
      process.kill(-server.pid);
    }
  },
});
