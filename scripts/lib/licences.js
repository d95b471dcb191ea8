// The licence notices of all that a built site holds, from Cargo.lock and the crates' own files.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, license: string | null, authors: string[], repository: string | null, manifest_path: string }} Crate */

const WASM = "wasm32-unknown-unknown";
const NOTICE_FILE = /^(licen[cs]e|unlicense|copying|copyright|notice)/i;
const RULE = "=".repeat(80);

/** @param {string} command @param {string[]} options */
function cargo(command, ...options) {
  return execFileSync("cargo", [command, "--locked", "--features", "page", ...options], { encoding: "utf8", maxBuffer: 1 << 28 });
}

/**
 * The crates that the two programs are compiled from, the project's own first. Macros and build scripts are not shipped.
 * @returns {Crate[]}
 */
function shippedCrates() {
  /** @type {Crate[]} */
  const known = JSON.parse(cargo("metadata", "--format-version=1", "--filter-platform", WASM)).packages;
  const tree = cargo("tree", "--target", WASM, "--edges=normal,no-proc-macro", "--prefix=none", "--color=never");
  const [own, ...others] = new Set(tree.match(/^\S+ v\S+/gm));
  return [own, ...others.toSorted()].flatMap((line) => known.filter((crate) => line === `${crate.name} v${crate.version}`));
}

/** @param {string} holders */
function mitLicence(holders) {
  return readFileSync("LICENSE", "utf8").replace(/^Copyright.*$/m, () => `Copyright (c) ${holders}`);
}

/**
 * Of a choice of licences, the MIT licence is taken, and never the GPL.
 * @param {Crate} crate
 */
function noticeOf(crate) {
  const folder = dirname(crate.manifest_path);
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => entry.name).filter((name) => NOTICE_FILE.test(name)).toSorted();
  const licence = crate.license ?? "";
  const offersMit = /\bMIT\b/.test(licence) && !licence.includes(" AND ");
  const hasMitFile = offersMit && files.some((name) => /mit/i.test(name));
  const taken = hasMitFile ? files.filter((name) => /mit|notice/i.test(name)) : files.filter((name) => !/gpl/i.test(name));
  if (taken.length > 0) return taken.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");

  // Some crates are published without their licence file.
  const authors = crate.authors.map((author) => author.replace(/ *<.*>/, "")).join(", ");
  if (offersMit) return mitLicence(authors || `the authors of ${crate.name}`);
  if (licence === "CC0-1.0") return "Dedicated to the public domain: https://creativecommons.org/publicdomain/zero/1.0/";
  throw new Error(`${crate.name} has no licence file, and licences.js has no text for "${licence}"`);
}

export function licences() {
  const crates = shippedCrates();
  /** @type {Map<string, string[]>} Each notice, with all that it covers. */
  const notices = new Map();
  /** @param {string} what @param {string} notice */
  const add = (what, notice) => {
    const text = notice.replaceAll("\r", "").trim();
    notices.set(text, [...(notices.get(text) ?? []), what]);
  };
  for (const crate of crates) add(`${crate.name} ${crate.version} (${crate.license}) ${crate.repository ?? ""}`.trim(), noticeOf(crate));
  add("Rust's standard library (MIT OR Apache-2.0) https://github.com/rust-lang/rust", mitLicence("The Rust Project Contributors"));
  add("STIX Two Math, in subsets (OFL-1.1)", readFileSync("style/fonts/OFL.txt", "utf8"));

  const sections = Array.from(notices, ([text, covered]) => `${RULE}\n${covered.join("\n")}\n${RULE}\n\n${text}\n`);
  return [`Factorial Blocks ${crates[0].version} is made of the following, under these licences.\n`, ...sections].join("\n");
}
