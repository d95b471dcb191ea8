// Puts the programs of the profile `quick` and the files that index.html names together into a site, as Trunk would.
// That spares a newcomer the build of Trunk, which is a third of the wait. Usage: node assemble.js FOLDER
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const folder = process.argv[2];
const metadata = execFileSync("cargo", ["metadata", "--format-version=1", "--no-deps"], { encoding: "utf8" });
const compiled = join(JSON.parse(metadata).target_directory, "wasm32-unknown-unknown", "quick");

/** @param {string} program @param {string} name @param {string} kind */
function bind(program, name, kind) {
  const options = ["--target", kind, "--out-dir", folder, "--out-name", name, "--no-typescript"];
  execFileSync("wasm-bindgen", [...options, join(compiled, `${program}.wasm`)], { stdio: "inherit" });
}

/** @param {string} name */
function starter(name) {
  const pattern = /pattern_script = """([^]*?)"""/.exec(readFileSync("Trunk.toml", "utf8"))?.[1] ?? "";
  return pattern.replace("{js}", `${name}.js`).replace("{wasm}", `${name}_bg.wasm`);
}

/**
 * Does what one of Trunk's links asks for.
 * @param {string} link
 * @returns {string} What takes its place.
 */
function follow(link) {
  const { rel, href, "data-bin": program } = Object.fromEntries(Array.from(link.matchAll(/([\w-]+)="(.*?)"/g), (match) => match.slice(1)));
  if (rel === "inline") {
    const tag = href.endsWith(".css") ? "style" : "script";
    return `<${tag}>${readFileSync(href, "utf8")}</${tag}>`;
  }
  if (rel === "copy-dir" || rel === "copy-file") {
    cpSync(href, join(folder, basename(href)), { recursive: true });
    return "";
  }
  if (program === "worker") {
    bind(program, "worker", "no-modules");
    return "";
  }
  if (program === "page") {
    bind(program, "page-quick", "web");
    return starter("page-quick");
  }
  throw new Error(`assemble.js does not know ${link}`);
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "index.html"), readFileSync("index.html", "utf8").replace(/<link\s+data-trunk[^>]*>/g, follow));
