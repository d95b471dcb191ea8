import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { LANGUAGES, LESSON_NAMES, button, expect, field, open, openLesson, overflow, tab, test } from "./support";

const OTHER_SCREENS = [
  "blocks?view=derivation",
  "blocks?view=present&step=5",
  "blocks?view=embed",
  "blocks?step=3&predict=1",
  "blocks?p=6&x",
  "blocks?step=23",
  "blocks?at=line-up",
  "wilson?at=join",
  "sieve?at=tap-prime",
  "blocks?at=turn",
  "clock?at=forward",
  "legendre?at=play",
  "modulus?m=12&at=grid",
  `calculator?q=${encodeURIComponent("C(10^18, 10^9) mod 998244353\n5! mod\n(10^6)! mod 1e9+7")}`,
  "practice",
  "race?seconds=1",
];

test.describe.configure({ timeout: 600_000 });
test.use({ contextOptions: { reducedMotion: "reduce" } });

async function violations(page: Page) {
  await expect(page.locator("[data-state=pending], main progress")).toHaveCount(0);
  const { violations: found } = await new AxeBuilder({ page }).options({ rules: { "target-size": { enabled: true } } }).analyze();
  return found.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html.slice(0, 200)}`);
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing on any screen, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const found = [];
    for (const address of [...LESSON_NAMES.flatMap((name) => [`${name}?step=4`, `${name}?step=last`]), ...OTHER_SCREENS]) {
      await page.goto("about:blank");
      await open(page, address);
      await expect(page.locator("svg.scene, .derivation, .answers, .problems")).toBeVisible();
      found.push(...(await violations(page)));
    }
    await openLesson(page, "blocks");
    for (const name of ["Code", "Proof"]) {
      await tab(page, name).click();
      found.push(...(await violations(page)));
    }
    for (const name of ["Lessons", "Other examples", "Share", "Keys"]) {
      await button(page, name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      found.push(...(await violations(page)));
      await page.keyboard.press("Escape");
    }
    await page.setViewportSize({ width: 375, height: 667 });
    await openLesson(page, "wilson?at=join");
    for (const control of [tab(page, "So far"), page.getByRole("button", { name: "Change the numbers" }), button(page, "More")]) {
      await control.click();
      found.push(...(await violations(page)));
    }
    expect(found).toEqual([]);
  });
}

for (const lang of LANGUAGES) {
  test(`nothing scrolls sideways at 360 px, or at all in Present, in ${lang}`, async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 740 });
    const huge = ["blocks?n=10^999&p=10007", "binomial?n=10^18&k=10^9&p=998244353", "recurrence?of=binomial_sum&n=10^9&k=10^8&p=1e9+7"];
    for (const address of [...LESSON_NAMES.map((name) => `${name}?`), ...huge]) {
      for (let left = await openLesson(page, `${address}&lang=${lang}`); left > 0; left--) {
        expect((await overflow(page)).x, `${address}, ${left} from the end`).toBe(0);
        await page.keyboard.press("ArrowRight");
      }
      await page.locator("header .more").click();
      await page.locator(".written").click();
      await expect(page.locator(".derivation")).toBeVisible();
      expect((await overflow(page)).x, `${address} derivation`).toBe(0);
    }
    for (const address of OTHER_SCREENS) {
      await open(page, `${address}${address.includes("?") ? "&" : "?"}lang=${lang}`);
      await expect(page.locator("[data-state=pending], main progress")).toHaveCount(0);
      expect((await overflow(page)).x, address).toBe(0);
    }
    await page.setViewportSize({ width: 1024, height: 768 });
    for (const name of LESSON_NAMES) {
      await openLesson(page, `${name}?view=present&step=last&lang=${lang}`);
      expect(await overflow(page)).toEqual({ x: 0, y: 0 });
    }
  });
}

for (const [width, height] of [[360, 740], [640, 360]]) {
  test(`at ${width} × ${height} the picture and the controls are in view, and stay there`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await openLesson(page, "wilson");
    await expect(button(page, "Next")).toBeInViewport();
    await button(page, "Next").click();
    await expect(page.getByTestId("stage")).toBeInViewport({ ratio: 0.95 });
    await page.keyboard.press("Tab");
    await page.keyboard.press("Tab");
    await expect(page.getByTestId("caption")).toBeInViewport({ ratio: 1 });
  });
}

test("the keyboard reaches every control, and the focus shows", async ({ page }) => {
  await openLesson(page, "blocks?step=5");
  const reached = new Set<string>();
  for (let presses = 0; presses < 45; presses++) {
    await page.keyboard.press("Tab");
    const focus = await page.evaluate(() => {
      const at = document.activeElement!;
      return at === document.body ? null : { name: at.getAttribute("aria-label") ?? at.textContent!, outline: getComputedStyle(at).outlineStyle };
    });
    if (focus) expect(focus.outline, focus.name).toBe("solid");
    if (focus) reached.add(focus.name);
  }
  expect([...reached]).toEqual(expect.arrayContaining(["Lessons", "Language", "n", "p", "So far", "Next", "Step", "Predict"]));
});

test.describe(() => {
  test.use({ locale: "pt-BR" });

  test("the browser's language is the default, only it is fetched, and a switch keeps the step", async ({ page }) => {
    const fetched = new Set<string>();
    page.on("request", (request) => fetched.add(/locales\/(\w+)/.exec(request.url())?.[1] ?? "site"));
    await openLesson(page, "blocks?n=123456&p=5&step=3");
    await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
    await expect(page.getByTestId("stage")).toContainText("24.691 blocos");
    expect([...fetched]).toEqual(["site", "pt"]);
    await field(page, "lang").selectOption("ru");
    await expect(page.getByTestId("stage")).toContainText(/24.691 блок(?![ао])/);
    await expect(page).toHaveURL(/at=level-1-rows&lang=ru/);
  });
});
