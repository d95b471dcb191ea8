// What the benchmarks share: the release site in Chromium, and a timed run of the calculator.
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { launchOptions } from "../scripts/lib/chromium.js";
import { serveSite } from "../scripts/lib/site.js";
import { median } from "./figures.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{ cores?: number, keepsWorkers?: boolean }} Machine `cores` is what the page is told that it has. */
/** @typedef {(address: string, machine?: Machine) => Promise<Page>} Open */

/** Runs in the page. An ended worker is only listed, so that its memory can still be read. One that was busy runs on. */
function keepWorkers() {
  const ended = /** @type {boolean[]} */ ([]);
  const Kept = class extends Worker {
    place = ended.push(false) - 1;
    /** @override */
    terminate() {
      ended[this.place] = true;
    }
  };
  Object.assign(window, { Worker: Kept, ended });
}

/**
 * @param {(open: Open) => Promise<void>} measure
 * @param {string} [folder] Another build than dist/.
 */
export async function withSite(measure, folder) {
  const site = await serveSite(folder);
  const browser = await chromium.launch(launchOptions);
  console.log(`Chromium ${browser.version()}`);
  try {
    await measure(async (address, { cores, keepsWorkers } = {}) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: "en-US" });
      page.setDefaultTimeout(600_000);
      if (cores) await page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
      if (keepsWorkers) await page.addInitScript(keepWorkers);
      await page.goto(`${site.url}#/${address}`);
      // About as long as it takes to type a query.
      await page.waitForTimeout(1500);
      return page;
    });
  } finally {
    await browser.close();
    site.close();
  }
}

/**
 * The seconds from the click, or from choosing the file, until every answer is in.
 * @param {Page} page
 * @param {string} queries
 * @returns {Promise<number>}
 */
export async function time(page, queries, asFile = false) {
  if (!asFile) await page.getByTestId("queries").fill(queries);
  // The hand moves to the button, and the browser finishes painting the text.
  await page.waitForTimeout(300);
  return page.evaluate(async (text) => {
    const [run, file, download] = ["run", "file", "download"].map((id) => /** @type {HTMLInputElement} */ (document.querySelector(`[data-testid=${id}]`)));
    if (text !== null) {
      const chosen = new DataTransfer();
      chosen.items.add(new File([text], "queries.txt"));
      file.files = chosen.files;
    }
    const started = performance.now();
    if (text === null) run.click();
    else file.dispatchEvent(new Event("change", { bubbles: true }));
    await new Promise((resolve) => new MutationObserver(() => download.disabled || resolve(null)).observe(download, { attributes: true }));
    return (performance.now() - started) / 1000;
  }, asFile ? queries : null);
}

/**
 * The answers, with the median time of fresh pages and the memory of all the workers at its peak, in the run or in its check.
 * @param {Open} open
 * @param {string} queries
 * @param {{ asFile?: boolean, pages?: number, cores?: number }} [options]
 */
export async function calculate(open, queries, { asFile = false, pages = 3, cores } = {}) {
  const times = [];
  let values = [""];
  let bytes = 0;
  for (let run = 0; run < pages; run++) {
    const page = await open("calculator", { cores, keepsWorkers: true });
    times.push(await time(page, queries, asFile));
    if (run === 0) {
      const [file] = await Promise.all([page.waitForEvent("download"), page.getByTestId("download").click()]);
      values = readFileSync(await file.path(), "utf8").trim().split("\n");
      await page.waitForFunction(() => !document.querySelector("[data-state=pending]"));
      // A wasm memory never shrinks, so its size is the peak.
      const sizes = await Promise.all(page.workers().map((worker) => worker.evaluate("wasm_bindgen.initSync().memory.buffer.byteLength")));
      const ended = /** @type {boolean[]} */ (await page.evaluate("ended"));
      const sum = (/** @type {(place: number) => boolean} */ counts) => sizes.reduce((all, size, place) => Number(all) + (counts(place) ? Number(size) : 0), 0);
      bytes = Math.max(Number(sum((place) => place === 0 || ended[place])), Number(sum((place) => !ended[place])));
    }
    await page.close();
  }
  return { values, seconds: median(times), megabytes: bytes / 2 ** 20 };
}
