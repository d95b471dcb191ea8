import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { download, expect, field, open, test } from "./support";

const SLOW = "40000000000! mod 999999999989 by naive";

async function run(page: Page, text: string) {
  await page.getByTestId("queries").fill(text);
  await page.getByTestId("run").click();
}

const choose = (page: Page, buffer: Buffer) => page.getByTestId("file").setInputFiles({ name: "queries.txt", mimeType: "text/plain", buffer });

test("every published value comes out", async ({ page }) => {
  const file = readFileSync(new URL("../data/published.txt", import.meta.url));
  const values = [...file.toString().matchAll(/ {2}# (\d+) {2}/g)].map((found) => `${found[1]}\n`);
  expect(values.length).toBeGreaterThan(60);
  await open(page, "calculator");
  await choose(page, file);
  await expect(page.getByTestId("answer")).toHaveCount(values.length);
  expect(await download(page, page.getByTestId("download"))).toBe(values.join(""));
  await expect(page.locator("[data-state=pending]")).toHaveCount(0, { timeout: 120_000 });
  await expect(page.locator("[data-state=mismatch]")).toHaveCount(0);
});

test("a bad line points at its cause, and the others are answered and explained", async ({ page }) => {
  await open(page, `calculator?q=${encodeURIComponent("# a comment\n5! mod <b>\nC(10, 3) mod 7")}`);
  const [bad, good] = [0, 1].map((row) => page.getByTestId("answer").nth(row));
  await expect(bad.locator("mark")).toContainText("<");
  await expect(good).toHaveAttribute("data-value", "1");
  await expect(good.getByTestId("check")).toHaveAttribute("data-state", "exact");
  expect(await download(page, page.getByTestId("download"))).toBe(`error: ${await bad.getAttribute("data-error")}\n1\n`);
  await good.getByRole("link", { name: "Explain" }).click();
  await expect(field(page, "k")).toHaveValue("3");
  await page.goBack();
  await expect(good).toHaveAttribute("data-value", "1");
});

test("every example runs", async ({ page }) => {
  await open(page, "calculator");
  for (const example of await page.locator(".examples button").all()) await example.click();
  await expect(page.locator("[data-testid=answer][data-value]")).toHaveCount(await page.locator(".examples button").count());
});

test("a long UTF-16 file shows a thousand rows and downloads them all", async ({ page }) => {
  await open(page, "calculator");
  await choose(page, Buffer.from("\ufeff" + "10! mod 11\r\n".repeat(30_000), "utf16le"));
  await expect(page.getByTestId("answer")).toHaveCount(1000);
  expect(await download(page, page.getByTestId("download"))).toBe("10\n".repeat(30_000));
  await choose(page, Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]));
  await expect(page.getByRole("alert")).toContainText("not text");
});

test("cancel keeps what is done, and a new run replaces an old one", async ({ page }) => {
  const first = page.getByTestId("answer").first();
  await open(page, "calculator");
  await run(page, `5! mod 7\n${SLOW}`);
  await expect(first).toHaveAttribute("data-value", "1");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await page.getByTestId("cancel").click();
  await expect(page.getByTestId("answer").last()).toContainText("not computed");
  await expect(first).toHaveAttribute("data-value", "1");
  await expect(page.getByTestId("download")).toBeDisabled();
  await page.getByTestId("run").click();
  await run(page, "6! mod 7\n(10^18)! mod 2^61-1 by naive");
  await expect(first).toHaveAttribute("data-value", "6");
  await expect(page.getByTestId("answer").last()).toHaveAttribute("data-error", /ten minutes/);
});

test.describe(() => {
  test.use({ expectsErrors: true });

  test("a worker that cannot start is reported, and the next run tries again", async ({ page }) => {
    await page.route("**/worker_bg.wasm*", (route) => route.abort());
    await open(page, "calculator");
    await run(page, "5! mod 7");
    await expect(page.getByRole("alert")).toContainText("worker");
    await expect(page.getByTestId("queries")).toHaveValue("5! mod 7");
    await page.unrouteAll();
    await page.getByTestId("run").click();
    await expect(page.getByTestId("answer")).toHaveAttribute("data-value", "1");
  });

  test("a worker of another build is not used", async ({ page }) => {
    const asked = page.waitForRequest(/worker_bg\.wasm\?v=[0-9a-f]{16}$/);
    await page.route("**/worker_bg.wasm*", async (route) => {
      const [body, stamp] = [await (await route.fetch()).body(), route.request().url().slice(-16)];
      await route.fulfill({ body: Buffer.from(body.toString("latin1").replace(stamp, "0".repeat(16)), "latin1") });
    });
    await open(page, "calculator?q=5!%20mod%207");
    await asked;
    await expect(page.getByRole("alert")).toContainText("worker");
  });
});
