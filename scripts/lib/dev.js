// The development server. Usage: node dev.js PORT
// Messages and styles are served from their sources, so a change to them needs only a reload. Code is built by Trunk.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, watch } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { host } from "./host.js";

const BUILT = "target/dev-site";
const SERVED_AS_THEY_ARE = ["locales", "style"];
const COMPILED = ["src", "listings"];
const COMPILED_FILES = new Set(["Cargo.toml", "boot.js", "boot-files.js", "build.rs", "index.html"]);

/** An editor saves in several writes, so a change waits this long for the next. */
const SETTLE_MILLISECONDS = 80;

/** @type {Set<import("node:http").ServerResponse>} */
const pages = new Set();

function reload() {
  for (const page of pages) page.write("data: reload\n\n");
}

let isBuilding = false;
let isOutOfDate = false;

async function build() {
  isOutOfDate = true;
  if (isBuilding) return;
  isBuilding = true;
  while (isOutOfDate) {
    isOutOfDate = false;
    const trunk = spawn("trunk", ["build", "--offline", "--skip-version-check", "--dist", BUILT], {
      stdio: "inherit",
      env: { ...process.env, NO_COLOR: "true" },
    });
    const [status] = await once(trunk, "exit");
    if (status === 0) reload();
    else console.log("The build failed. It runs again on the next change.");
  }
  isBuilding = false;
}

/** The built page, with links to the style sheets in place of their copies, and the script that reloads it. */
async function page() {
  const listener = `<script>new EventSource("changes").onmessage = () => location.reload();</script>`;
  if (!existsSync(join(BUILT, "index.html"))) return `<!doctype html><p>Building: see the terminal.</p>${listener}`;
  const sheets = (await readFile("index.html", "utf8")).match(/style\/[\w-]+\.css/g) ?? [];
  const links = sheets.map((sheet) => `<link rel="stylesheet" href="${sheet}">`).join("");
  const built = await readFile(join(BUILT, "index.html"), "utf8");
  return built.replace(/<style[^]*?<\/style>/g, "").replace("</head>", `${links}${listener}</head>`);
}

/** @param {() => void} action */
function settled(action) {
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, SETTLE_MILLISECONDS);
  };
}

const buildSoon = settled(build);
const reloadSoon = settled(reload);

/** The program has the list of message files built in. */
const messageFiles = () => readdirSync("locales/en").filter((name) => name.endsWith(".ftl")).join();
let builtMessageFiles = messageFiles();

function showOrBuild() {
  if (messageFiles() === builtMessageFiles) return reloadSoon();
  builtMessageFiles = messageFiles();
  buildSoon();
}

/** @type {Set<string>} */
const watched = new Set();

/**
 * Watches each folder by itself. Node's recursive watch loses a file that an editor has replaced.
 * @param {string} folder
 * @param {() => void} onChange
 */
function watchTree(folder, onChange) {
  if (!existsSync(folder)) return void watched.delete(folder);
  if (!watched.has(folder)) {
    watched.add(folder);
    watch(folder, () => {
      watchTree(folder, onChange);
      onChange();
    });
  }
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) watchTree(join(folder, entry.name), onChange);
  }
}

for (const folder of SERVED_AS_THEY_ARE) watchTree(folder, showOrBuild);
for (const folder of COMPILED) watchTree(folder, buildSoon);
watch(".", (_, name) => COMPILED_FILES.has(name ?? "") && buildSoon());

host({ port: Number(process.argv[2]), base: "/" }, async (path, response) => {
  if (path === "changes") {
    response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
    pages.add(response.on("close", () => pages.delete(response)));
    return null;
  }
  response.setHeader("cache-control", "no-store");
  if (path === "index.html") return page();
  return readFile(SERVED_AS_THEY_ARE.includes(path.split("/")[0]) ? path : join(BUILT, path));
});

await build();
