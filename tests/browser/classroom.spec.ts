import { copyFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { LESSON_NAMES, button, clipboard, download, expect, field, open, openLesson, overflow, test } from "./support";

for (const viewport of [{ width: 1280, height: 720 }, { width: 1024, height: 768 }]) {
  test(`a clicker drives every lesson in Present, with no scrolling at ${viewport.width} × ${viewport.height}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    for (const name of LESSON_NAMES) {
      for (let left = await openLesson(page, `${name}?view=present`); left > 0; left--) {
        expect(await overflow(page)).toEqual({ x: 0, y: 0 });
        expect((await page.getByTestId("stage").boundingBox())!.height).toBeGreaterThan(380);
        await page.keyboard.press("PageDown");
      }
      await expect(page.getByTestId("result")).toBeInViewport();
    }
  });
}

test("in Present the numbers can be changed, and ? lists the keys", async ({ page }) => {
  await openLesson(page, "blocks");
  await button(page, "Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await field(page, "n").fill("50");
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/n=50&p=5&at=goal&view=present/);
  await page.keyboard.press("Enter");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await button(page, "Close").click();
  await button(page, "Leave").click();
  await expect(page.getByRole("banner")).toBeVisible();
});

test("Predict hides the answer, names slips, hints, and takes any congruent answer", async ({ page }) => {
  const answer = async (text: string) => {
    await field(page, "answer").fill(text);
    await field(page, "answer").press("Enter");
  };
  await openLesson(page, "blocks?n=68&p=5&step=3&predict=1");
  await expect(page.getByTestId("caption")).toContainText("How many full rows");
  expect(await page.locator(".caption, .side, .controls").allInnerTexts()).not.toContainEqual(expect.stringContaining("13"));
  await answer("14");
  await expect(page.locator(".feedback")).toHaveText(/round down, not up.$/);
  await answer("3");
  await expect(page.locator(".feedback")).toContainText("Hint");
  await answer("13");
  await expect(page.getByTestId("caption")).toContainText("each full row is a block");
  await page.getByTestId("step").fill("6");
  await answer("1");
  await expect(page.locator(".feedback")).toContainText("sign");
  await answer("4");
  await expect(page.getByTestId("caption")).toContainText("multiplied out");
  await page.getByTestId("step").fill("11");
  await button(page, "Skip").click();
  await expect(page.getByTestId("caption")).toContainText("that number is 13");
});

test("a derivation prints alone, and copies as LaTeX and Markdown", async ({ page }) => {
  await open(page, "blocks?view=derivation");
  await button(page, "Copy as LaTeX").click();
  await expect.poll(() => clipboard(page)).toMatch(/^\\documentclass[^]*\\pmod\{5\}[^]*\\end\{document\}\n$/);
  await button(page, "Copy as Markdown").click();
  await expect.poll(() => clipboard(page)).toMatch(/^# Take every factor[^]*\$\$/);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator(".printed-title")).toBeVisible();
});

test("Share gives the link, a frame that works, and a picture that stands alone", async ({ page, baseURL }) => {
  await openLesson(page, "blocks?step=4");
  await page.keyboard.press("ArrowRight");
  await button(page, "Share").click();
  await expect.poll(() => clipboard(page)).toBe(`${baseURL}#/blocks?n=37&p=5&at=level-1-block-product`);
  const svg = await download(page, button(page, "Save the picture as SVG"));
  expect(svg).toContain("data:font/woff2;base64,d09G");
  expect(svg).not.toMatch(/var\(--|url\("fonts/);
  await button(page, "Copy the iframe").click();
  await expect.poll(() => clipboard(page)).toMatch(/^<iframe .*allow="clipboard-write/);
  const frame = await clipboard(page);
  await page.route("**/picture.svg", (route) => route.fulfill({ body: svg, contentType: "image/svg+xml" }));
  await page.route("**/course.html", (route) => route.fulfill({ body: `<link rel=icon href=data:,>${frame}<img src=picture.svg>`, contentType: "text/html" }));
  await page.goto("course.html");
  await expect(page.locator("img")).toHaveJSProperty("naturalWidth", 700);
  await expect(page.frameLocator("iframe").getByTestId("step")).toHaveValue("6");
  await expect(page.frameLocator("iframe").getByRole("banner")).toBeHidden();
});

test("the single file runs offline from another folder, worker, fonts and languages included", async ({ page, context }, info) => {
  await open(page, "blocks");
  await button(page, "Share").click();
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: /offline/ }).click()]);
  copyFileSync(await file.path(), info.outputPath("on a stick.html"));
  await context.setOffline(true);
  const fetched: string[] = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(`${pathToFileURL(info.outputPath("on a stick.html"))}#/shift?n=10^7&p=1e9+7&step=last&lang=ru`);
  await expect(page.getByTestId("result")).toHaveAttribute("data-value", "682498929");
  await expect(page.getByTestId("caption")).toContainText(/[а-я]/);
  await expect.poll(() => page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(["loaded", "loaded", "loaded"]);
  expect(fetched).toHaveLength(1);
});
