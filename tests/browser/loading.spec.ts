import { button, expect, field, nextStep, openLesson, tab, test } from "./support";

test("the opening lesson runs without the later lessons and the listings, which come when they are opened", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => /course-|listings/.test(request.url()) && fetched.push(request.url()));
  const steps = await openLesson(page, "blocks");
  for (let step = 1; step < steps; step++) await nextStep(page);
  for (let step = steps; step >= 1; step--) await page.getByTestId("step").fill(String(step));
  await button(page, "Derivation").click();
  await button(page, "Back to the pictures").click();
  expect(fetched).toEqual([]);

  await tab(page, "Code").click();
  await expect(page.locator(".code mark")).toBeVisible();
  await button(page, "Lessons").click();
  await page.getByRole("dialog").getByRole("link", { name: "Shift" }).click();
  await expect(field(page, "p")).toHaveValue("101");
  expect(fetched).toEqual([expect.stringMatching(/listings\/\w+\.rs/), expect.stringMatching(/course-\w+\.wasm/)]);
});

test("practice opens from the opening lesson, and fetches the second part for its problems", async ({ page }) => {
  await openLesson(page, "blocks");
  const fetched = page.waitForRequest(/course-\w+\.wasm/);
  await page.goto("./#/practice?seed=1");
  await fetched;
  await expect(page.locator(".problems > li")).toHaveCount(10);
});

test("the words of the other screens come when one opens, in the language in use", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => request.url().includes("shift.ftl") && fetched.push(request.url()));
  await openLesson(page, "blocks");
  expect(fetched).toEqual([]);
  await page.goto("./#/shift?lang=ru");
  await expect(page.getByTestId("caption")).toContainText(/[а-я]{4}/);
  expect(fetched).toContainEqual(expect.stringContaining("locales/ru/shift.ftl"));
});

test.describe("with the connection lost", () => {
  test.use({ expectsErrors: true });

  test("a later lesson says so, and opens on the next try", async ({ page }) => {
    const openShift = async () => {
      await button(page, "Lessons").click();
      await page.getByRole("dialog").getByRole("link", { name: "Shift" }).click();
    };
    await openLesson(page, "blocks");
    await page.route("**/course-*", (route) => route.abort(), { times: 1 });
    await openShift();
    await expect(page.getByText("That page could not be loaded")).toBeVisible();
    await expect(field(page, "n")).toHaveValue("37");
    await openShift();
    await expect(field(page, "n")).toHaveValue("70");
  });

  test("the Code tab says so", async ({ page }) => {
    await openLesson(page, "blocks");
    await page.route("**/listings/*", (route) => route.abort());
    await tab(page, "Code").click();
    await expect(page.getByRole("tabpanel")).toContainText("could not be loaded");
  });
});
