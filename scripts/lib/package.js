// Makes what Trunk has built ready to hand out. Usage: node package.js FOLDER
import { readFileSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { licences } from "./licences.js";
import { minifyMessages, minifyPage, minifyScript } from "./minify.js";
import { singleFile } from "./single-file.js";

/** IIS refuses a file whose ending it does not know. boot-files.js asks for these with ".txt" after them. */
const UNUSUAL = /\.(ftl|rs|cpp|py)$/;

const folder = process.argv[2];

function paths() {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll(sep, "/"));
  return all.filter((path) => statSync(join(folder, path)).isFile()).toSorted();
}

/** @param {string} path @param {(text: string) => string} change */
function rewrite(path, change) {
  writeFileSync(join(folder, path), change(readFileSync(join(folder, path), "utf8")));
}

/**
 * Tells boot-files.js that the site is packaged, and how large the parts of the page's program are.
 * @param {string} page
 */
function withManifest(page) {
  const programs = paths().filter((path) => /^(page|course)-.*\.wasm$/.test(path));
  const sizes = Object.fromEntries(programs.map((path) => [path, statSync(join(folder, path)).size]));
  return page.replace("</title>", `</title><script type="application/json" id="package">${JSON.stringify(sizes)}</script>`);
}

for (const path of paths()) {
  if (path.endsWith(".ftl")) rewrite(path, minifyMessages);
  if (UNUSUAL.test(path)) renameSync(join(folder, path), join(folder, `${path}.txt`));
  if (path.endsWith(".js")) rewrite(path, minifyScript);
}
rewrite("index.html", (page) => withManifest(minifyPage(page)));
// The byte order mark is for hosts that name no encoding.
writeFileSync(join(folder, "licences.txt"), `\ufeff${licences()}`);
writeFileSync(join(folder, "factorial-blocks.html"), singleFile(folder, paths()));
