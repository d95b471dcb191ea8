// Finds the Chromium that the tests and the benchmarks drive.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);
const installed = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));

export const launchOptions = { executablePath: process.env.CHROMIUM ?? installed.find((path) => existsSync(path)) };
