// Every command in the docs is run here, or has a reason not to be.
import { chromium } from "@playwright/test";
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { launchOptions } from "../../scripts/lib/chromium.js";
import { PAGES } from "./docs.js";

const COMMAND = /^(\w+=\S+ )?(scripts\/[\w-]+( |$)|cargo |npx |trunk )/;
const QUERIES = "test-results/queries.txt";

const IN_THIS_RUN = "scripts/test runs it, or more";
const TIMED = "a benchmark, for an idle machine";
const NOT_RUN = {
  "scripts/test": IN_THIS_RUN,
  "scripts/build": IN_THIS_RUN,
  "cargo test --features app": IN_THIS_RUN,
  "UPDATE_EXPECT=1 cargo test --features app --test storyboards": "it would rewrite what the tests expect",
  "scripts/bench": TIMED,
  "scripts/bench engine": TIMED,
  "scripts/bench files": TIMED,
  "scripts/bench methods": TIMED,
  "scripts/bench page": TIMED,
  "scripts/fuzz [SECONDS]": "it builds cargo-fuzz, and is not seeded",
  "scripts/test-browsers": "it installs two more browsers",
  "scripts/test-tex": "it installs TeX Live",
  "scripts/subset-fonts": "it downloads the font, and rewrites files of the repository",
  "scripts/animate": "it rewrites a file of the repository",
  "cargo doc --open": "it opens a browser",
  "cargo binstall": "it only names a tool",
  "cargo install": "it only names a tool",
  "trunk serve": "it replaces dist/, and builds what scripts/dev does",
};

/** What each command must print. */
const PRINTS = {
  "cargo doc": /Generated .*index.html/,
  "cargo run --features app --example calculate FILE": /^7$/m,
  "cargo run --features app --example storyboard -- '#/NAME' > target/storyboard.html": /Running/,
  "LESSON=NAME cargo test --features app --lib lessons::tests": /ok\. [1-9]\d* passed/,
  "cargo test --features app --test messages": /ok\. [1-9]\d* passed/,
  "npx playwright test --config tests/browser/playwright.config.ts player": /\d+ passed/,
};

/** A file that each server must come to have. */
const SERVES = { "scripts/serve": "factorial-blocks.html", "scripts/dev": "worker_bg.wasm" };

function commandsIn(markdown) {
  const blocks = Array.from(markdown.matchAll(/```sh\n([^]*?)```/g), (match) => match[1].split("\n")).flat();
  const spans = Array.from(markdown.replace(/```[^]*?```/g, "").matchAll(/`([^`\n]+)`/g), (match) => match[1]);
  return [...blocks, ...spans].map((line) => line.replace(/ +# .*/, "").trim()).filter((line) => COMMAND.test(line));
}

test("the commands in the docs are those that are listed here", () => {
  const found = new Set(PAGES.flatMap((path) => commandsIn(readFileSync(path, "utf8"))));
  assert.deepEqual([...found].toSorted(), Object.keys({ ...NOT_RUN, ...PRINTS, ...SERVES }).toSorted());
  for (const script of [...found].join(" ").match(/scripts\/[\w-]+/g)) assert.ok(existsSync(script), script);
});

test("the links in the docs lead to a file, and to a heading in it", () => {
  for (const page of PAGES) {
    for (const [, path, heading] of readFileSync(page, "utf8").matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const text = readFileSync(path ? join(dirname(page), path) : page, "utf8");
      if (heading) assert.match(text, new RegExp(`^#+ ${heading.replaceAll("-", "[ -]")}$`, "im"), `${page}: ${path}#${heading}`);
    }
  }
});

for (const [command, printed] of Object.entries(PRINTS)) {
  test(command, () => {
    for (const folder of ["target", dirname(QUERIES)]) mkdirSync(folder, { recursive: true });
    writeFileSync(QUERIES, "37! mod 41\n");
    const filledIn = command.replaceAll("NAME", "clock").replace("FILE", QUERIES);
    assert.match(execSync(`(${filledIn}) 2>&1`, { encoding: "utf8" }), printed);
  });
}

for (const [command, file] of Object.entries(SERVES)) {
  test(command, { timeout: 1_800_000 }, async (context) => {
    const server = spawn(command, { env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] });
    context.after(() => server.kill());
    let address;
    // The development server listens before it builds.
    let isBuilt = command !== "scripts/dev";
    for await (const line of createInterface(server.stdout)) {
      assert.doesNotMatch(line, /WARN|failed/);
      address ??= /is at (\S+)/.exec(line)?.[1];
      isBuilt ||= line.includes("success");
      if (address && isBuilt) break;
    }
    assert.ok((await fetch(`${address}${file}`)).ok);
    const browser = await chromium.launch(launchOptions);
    context.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${address}#/shift?n=10^7&p=1e9+7&step=last`);
    assert.equal(await page.getByTestId("result").getAttribute("data-value", { timeout: 120_000 }), "682498929");
  });
}
