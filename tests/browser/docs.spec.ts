import { readFileSync } from "node:fs";
import { PAGES } from "../site/docs.js";
import { expect, open, test } from "./support";

/** These are of a lesson that the reader is writing. */
const NOT_YET_THERE = ["example", "NAME"];

const addresses = new Set(PAGES.flatMap((path) => readFileSync(path, "utf8").match(/(?<=#\/)[^\s`"']+/g) ?? []));

test("every address in the docs opens, with nothing refused or left out", async ({ page }) => {
  expect(addresses.size).toBeGreaterThan(25);
  for (const address of [...addresses].filter((found) => !NOT_YET_THERE.includes(found))) {
    await page.goto("about:blank");
    await open(page, address);
    await expect(page.locator("svg.scene, .problems, .derivation, .calculator").first(), address).toBeVisible();
    if (address.includes("?q=")) await expect(page.getByTestId("answer").first()).toHaveAttribute("data-value", /\d/);
    await expect(page.locator(".notices"), address).toBeEmpty();
    await expect(page.locator(".objection"), address).toHaveCount(0);
  }
});
