import { defineConfig } from "@playwright/test";
import { launchOptions } from "../../scripts/lib/chromium.js";

// The release build, under a sub-path, on a host with no special headers.
const port = process.env.TEST_PORT ?? "8347";
const baseURL = `http://127.0.0.1:${port}/some/course/`;

export default defineConfig({
  outputDir: "../../test-results/chromium",
  reporter: "list",
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { baseURL, launchOptions, locale: "en-US", viewport: { width: 1280, height: 720 }, permissions: ["clipboard-read", "clipboard-write"] },
  webServer: { command: `node scripts/lib/server.js dist ${port} /some/course/`, cwd: "../..", url: baseURL },
});
