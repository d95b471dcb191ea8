// Moves the steps of all lessons but the opening one, and the makers of practice problems, out of the page's program,
// into a file that is fetched when one of them is first needed. Usage: node split.js FOLDER
//
// The page reaches those only through the function table. So the first file keeps all that the rest of the
// table and the exports can call, and has stubs in those places. The second shares its memory, and fills them in.
// src/ui/browser/course.rs loads it.
import binaryen from "binaryen";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {binaryen.Module} Module */

/** @param {string} name A function's name in Rust. */
const isOfOpeningLesson = (name) => name.includes("lessons::blocks::");
/** @param {string} name */
const isOfLaterLesson = (name) => /lessons::(?!blocks::|entry::|Entry)\w+::/.test(name);
/** @param {string} name */
const makesProblem = (name) => /^factorial_blocks::practice::topics::\w+::\w+::h[0-9a-f]+$/.test(name);

const { BulkMemory, BulkMemoryOpt, CallIndirectOverlong, Multivalue, MutableGlobals, NontrappingFPToInt, ReferenceTypes, SignExt, SIMD128 } = binaryen.Features;
const FEATURES = BulkMemory | BulkMemoryOpt | CallIndirectOverlong | Multivalue | MutableGlobals | NontrappingFPToInt | ReferenceTypes | SignExt | SIMD128;

/** @param {Uint8Array} bytes */
function read(bytes) {
  const module = binaryen.readBinary(bytes);
  module.setFeatures(FEATURES);
  return module;
}

/** @param {number} count */
const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** @param {Module} module */
const functions = (module) => upTo(module.getNumFunctions()).map((index) => binaryen.getFunctionInfo(module.getFunctionByIndex(index)));
/** @param {Module} module */
const globals = (module) => upTo(module.getNumGlobals()).map((index) => binaryen.getGlobalInfo(module.getGlobalByIndex(index)));
/** @param {Module} module */
const exported = (module) => upTo(module.getNumExports()).map((index) => binaryen.getExportInfo(module.getExportByIndex(index)));
/** @param {Module} module */
const tables = (module) => upTo(module.getNumTables()).map((index) => binaryen.getTableInfo(module.getTableByIndex(index)));

/**
 * The one segment that fills the function table.
 * @param {Module} module
 */
function tableEntries(module) {
  if (module.getNumElementSegments() !== 1) throw new Error("the program should have one element segment");
  const { name, table, offset, data } = binaryen.getElementSegmentInfo(module.getElementSegmentByIndex(0));
  const { value: start } = /** @type {binaryen.ConstInfo} */ (binaryen.getExpressionInfo(offset));
  return { name, table, start: Number(start), entries: data };
}

/**
 * For each function, those that it calls by name.
 * @param {Module} module
 */
function callGraph(module) {
  /** @type {Map<string, string[]>} */
  const calls = new Map();
  for (const text of module.emitStackIR().split("\n (func $").slice(1)) {
    calls.set(text.split(/\s/, 1)[0], Array.from(text.matchAll(/\b(?:call|ref\.func) \$(\S+)/g), (match) => match[1]));
  }
  return calls;
}

/**
 * @param {string[]} roots
 * @param {Map<string, string[]>} calls
 */
function reachable(roots, calls) {
  const found = new Set(roots);
  for (const name of found) calls.get(name)?.forEach((callee) => found.add(callee));
  return found;
}

/**
 * Whether only practice or a later lesson can use this entry of the table. Its name alone does not tell: the optimiser
 * keeps one name for functions that are alike, and the one that opens a lesson is generic.
 * @param {string} entry
 * @param {Map<string, string[]>} calls
 * @param {Map<string, string>} inRust
 */
function isForLater(entry, calls, inRust) {
  const name = inRust.get(entry) ?? "";
  if (makesProblem(name)) return true;
  if (isOfLaterLesson(name) && /Script\b.*>::(step|outline|derivation)::/.test(name)) return true;
  if (!isOfLaterLesson(name) && !name.includes("lessons::entry::open")) return false;
  const callees = Array.from(reachable([entry], calls), (callee) => inRust.get(callee) ?? "").slice(1);
  return callees.some(isOfLaterLesson) && !callees.some(isOfOpeningLesson);
}

/**
 * Which functions stay, and which of those the others call.
 * @param {Module} module
 * @param {string[]} rustNames In the order of the functions.
 */
function plan(module, rustNames) {
  const all = functions(module).map((info) => info.name);
  const calls = callGraph(module);
  const inRust = new Map(all.map((name, index) => [name, rustNames[index]]));
  const entries = tableEntries(module).entries.filter((name) => !isForLater(name, calls, inRust));
  if (entries.length === tableEntries(module).entries.length) throw new Error("no lesson was found: the program needs its function names");
  const exports = exported(module).filter((item) => item.kind === binaryen.ExternalFunction);
  const imports = all.filter((name) => !calls.has(name));
  const kept = reachable([...entries, ...exports.map((item) => item.value), ...imports], calls);
  const called = new Set(all.filter((name) => !kept.has(name)).flatMap((name) => calls.get(name) ?? []));
  return { kept, shared: all.filter((name) => kept.has(name) && called.has(name)) };
}

/**
 * @param {Module} module
 * @param {ReturnType<typeof plan>} parts
 * @param {string} secondFile
 */
function keepFirstPart(module, { kept, shared }, secondFile) {
  const entries = new Set(tableEntries(module).entries);
  for (const { name, params, results } of functions(module).filter((info) => !kept.has(info.name))) {
    module.removeFunction(name);
    if (entries.has(name)) module.addFunction(name, params, results, [], module.unreachable());
  }
  for (const name of shared) module.addFunctionExport(name, `f${name}`);
  globals(module).forEach(({ name }, index) => module.addGlobalExport(name, `g${index}`));
  tables(module).forEach(({ name }, index) => module.addTableExport(name, `t${index}`));
  // The page learns the second file's name from the name of this export.
  module.addTableExport(tableEntries(module).table, secondFile);
}

/**
 * @param {Module} module
 * @param {ReturnType<typeof plan>} parts
 */
function keepSecondPart(module, { kept, shared }) {
  const { name: segment, table, start, entries } = tableEntries(module);
  module.removeElementSegment(segment);
  entries.forEach((name, place) => {
    if (!kept.has(name)) module.addActiveElementSegment(table, `entry${place}`, [name], module.i32.const(start + place));
  });
  const memory = exported(module).find((item) => item.kind === binaryen.ExternalMemory);
  if (!memory) throw new Error("the program should export its memory");
  for (const { name } of exported(module)) module.removeExport(name);
  for (const { name, params, results } of functions(module).filter((info) => kept.has(info.name))) {
    module.removeFunction(name);
    if (shared.includes(name)) module.addFunctionImport(name, "page", `f${name}`, params, results);
  }
  globals(module).forEach(({ name, type, mutable }, index) => {
    module.removeGlobal(name);
    module.addGlobalImport(name, "page", `g${index}`, type, mutable);
  });
  tables(module).forEach(({ name }, index) => module.addTableImport(name, "page", `t${index}`));
  module.addMemoryImport(memory.value, "page", memory.name);
  module.runPasses(["remove-memory-init"]);
}

/** @param {Module} module */
function bytesOf(module) {
  if (!module.validate()) throw new Error("the split program is not valid");
  return module.emitBinary();
}

const folder = process.argv[2];
const firstFile = readdirSync(folder).find((name) => /^page.*\.wasm$/.test(name));
if (!firstFile) throw new Error(`no program in ${folder}`);

const named = read(readFileSync(join(folder, firstFile)));
const rustNames = functions(named).map((info) => info.name);
// Written out and read again, the functions have numbers for names.
binaryen.setDebugInfo(false);
const whole = named.emitBinary();
const [first, second] = [read(whole), read(whole)];
const parts = plan(first, rustNames);
const secondFile = `course-${createHash("sha256").update(whole).digest("hex").slice(0, 16)}.wasm`;
keepFirstPart(first, parts, secondFile);
keepSecondPart(second, parts);
writeFileSync(join(folder, firstFile), bytesOf(first));
writeFileSync(join(folder, secondFile), bytesOf(second));
