// What the scripts say on a machine whose tools will not do.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";

/** Runs a check of setup.sh, with a tool that gives this version. */
function check(name, tool, version) {
  const script = `source scripts/lib/setup.sh; ${tool}() { echo "${version}"; }; ${name}`;
  return spawnSync("bash", ["-c", script], { encoding: "utf8" });
}

test("a Node.js that oxlint does not run on is named, with what to install", () => {
  for (const version of ["18.20.4", "20.9.0", "20.18.3", "21.7.3", "22.11.0"]) {
    const { status, stderr } = check("check_node_version", "node", `v${version}`);
    assert.equal(status, 1, version);
    assert.match(stderr, new RegExp(`${version} will not do. Install Node.js 22.12`));
  }
  for (const version of ["20.19.0", "22.12.0", "24.1.0"]) assert.equal(check("check_node_version", "node", `v${version}`).status, 0, version);
});

test("an old Rust is named, with what to run", () => {
  assert.match(check("check_rust_version", "rustc", "rustc 1.9.0 (abc 2016-05-18)").stderr, /1.9.0 is too old.*rustup update/);
  assert.equal(check("check_rust_version", "rustc", "rustc 1.100.0 (abc 2026-11-12)").status, 0);
});
