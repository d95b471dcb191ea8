// Serves dist/ on a free port, for a script that drives a browser.
import { spawn } from "node:child_process";
import { once } from "node:events";

/** @returns {Promise<{ url: string, close: () => void }>} */
export async function serveSite() {
  const server = spawn(process.execPath, ["scripts/lib/server.js", "dist", "0"]);
  const url = String((await once(server.stdout, "data"))[0]).replace(/.* /, "").trim();
  return { url, close: () => server.kill() };
}
