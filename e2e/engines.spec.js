import { writeFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { Key } from "selenium-webdriver";
import { ENGINES, test } from "./engines.js";
import { faults, LAST_PLACE } from "./stage.js";

const WORKSHEET = `#md=${encodeURIComponent("# Week 2\n```finita ask=expression points=2 expr=a*b\n```\n```finita ask=subsets points=4\nstart: p\naccept: q\np -> p: a, b\np -> q: a\n```\n")}`;

async function menu(window, item) {
  await window.click(undefined, ".document > button");
  await window.click(item, ".popup button");
}

async function saved(info, name, text) {
  await writeFile(info.outputPath(name), text);
  return info.outputPath(name);
}

const rowsOf = (window, table) => window.run((name) => [...document.querySelectorAll(`table[aria-label="${name}"] tbody tr:has(th)`)].map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").trim()), table);

for (const [name, engine] of Object.entries(ENGINES)) {
  test.describe(name, () => {
    test.skip(!engine.binary, `${name} is not installed`);
    test.use({ engine });
    test.slow();

    test("an NFA is drawn, determinized, shared, backed up and restored", async ({ window }, info) => {
      await window.open("");
      await window.click("Draw your own");
      await window.expectText(".invitation", "add a state");
      for (const across of [0.25, 0.6]) await window.doubleClick(await window.point(".canvas", across, 0.4));
      await window.click("Accepting");
      for (const [from, to, label] of [["q0", "q1", "a"], ["q1", "q0", ""]]) {
        await window.drag(await window.point(`[data-state=${from}] .body`, 0.5, 0), await window.point(`[data-state=${to}] .body`));
        await window.waitFor(".in-place :focus");
        await window.keys(label, Key.ENTER);
      }
      await window.expectText("textarea", "q0 -> q1: a\nq1 -> q0: ε");

      const table = ["→{q0} {q0,q1}", "*{q0,q1} {q0,q1}"];
      await window.click("NFA → DFA");
      await window.keys(Key.ARROW_RIGHT, Key.ARROW_RIGHT);
      await expect.poll(() => rowsOf(window, "Subset construction")).toEqual(table);
      // The warning about storage comes when the browser has answered, and the stage is fitted again a frame later.
      await expect.poll(() => window.run(faults, 14)).toEqual([]);
      await window.click("Share");
      const [link] = await window.texts(".share input");

      await menu(window, "My automata");
      const backup = await saved(info, "backup.json", await window.download("Back up everything"));
      await window.run(() => localStorage.clear());
      await window.open(new URL(link).hash);
      await expect.poll(() => rowsOf(window, "Subset construction")).toEqual(table);
      await window.choose("#file", backup);
      await window.expectText("dialog", "1 document was restored.");
      await window.open("");
      await window.expectText(".pane h2", "ε-NFA");
    });

    test("a worker makes a DFA of 65,536 states", async ({ window }) => {
      await window.open("#example=nth-from-end&n=16&view=subsets&step=99999");
      await window.expectText(".outcome", "65,536");
    });

    test("PageDown alone gives a whole class", async ({ window }) => {
      await window.open("#notebook=closures");
      await window.waitFor(".notebook");
      await window.keys("p");
      await window.waitFor(".slide");
      const shown = () => window.run(() => document.querySelector(".presenter").textContent + document.querySelector(".board")?.textContent);
      const [found, places] = [[], new Set()];
      const isAtLastPlace = () => LAST_PLACE.test([...places].at(-1));
      for (let before = ""; ; await window.keys(Key.PAGE_DOWN)) {
        // A key may reach the page after the driver has answered.
        if (!isAtLastPlace()) await expect.poll(shown, { intervals: [20] }).not.toBe(before);
        await window.waitFor(".slide, .staging");
        await window.painted();
        const now = await shown();
        if (now === before) break;
        before = now;
        places.add(...(await window.texts(".place")));
        if ((await window.texts(".staging")).length) found.push(...(await window.run(faults, 18)).map((fault) => `${fault}: ${now.slice(0, 90)}`));
      }
      expect(found).toEqual([]);
      expect(places.size).toBeGreaterThan(10);
      expect([...places].at(-1)).toMatch(LAST_PLACE);
    });

    test("a worksheet is answered, handed in and marked", async ({ window }, info) => {
      await window.open(WORKSHEET);
      await window.click("Answer: 1");
      await window.click("Regular expression", "input");
      await window.keys("b|aa*b");
      await window.click("Check");
      await window.click(undefined, "button[aria-label^='Question 2:']");
      await window.click(undefined, ".answer-table input");
      // One slip: the last cell is {p}.
      for (const [index, text] of ["{p}", "{p,q}", "{p}", "{p,q}", "{p,q}", "{p,q}"].entries()) {
        if (index > 0) await window.keys(Key.ENTER);
        await expect.poll(() => window.run(() => [...document.querySelectorAll(".answer-table input")].indexOf(document.activeElement))).toBe(index);
        await window.keys(text);
      }
      await window.click("Row 2, Accepting");
      await window.click("Hand in");
      await window.click(undefined, "dialog input");
      await window.keys("Ana");
      const answers = await saved(info, "ana.answers.json", await window.download("Download my answers"));

      await window.open(WORKSHEET);
      await window.waitFor(".notebook");
      await menu(window, "Grade answers…");
      await window.choose("#class-files", answers);
      await expect.poll(() => rowsOf(window, "Marks")).toEqual(["Ana 2 3 5"]);
    });
  });
}
