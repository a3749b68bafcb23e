// Makes a view's wasm and its wasm-bindgen glue as small as they will go, keeping the two in step.

import { execFile } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { promisify } from "node:util";

import { relink } from "./wasm-links.js";

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
/** Rebuilding the control flow first gives the optimiser more to work with. */
const PASSES = ["--flatten", "--rereloop", "-Oz", "-Oz"];
/** These passes save bytes but break up the repeats that gzip feeds on. */
const FOR_GZIP = ["--one-caller-inline-max-function-size=30", "--skip-pass=local-cse", "--skip-pass=memory-packing"];
/** Leptos's server functions export stream classes, whether or not there is a server. */
const STREAMS = /^export class IntoUnderlying.*?\.prototype\.free;$|^const IntoUnderlying.*?\)\);$/gms;
const IMPORT = /^ {8}(__wb\w+): function\b.*?^ {8}\},$/gms;
/** These hold hashes, which do not compress. */
const GENERATED_NAME = /\b(?:__wbg_|__wbindgen_|__externref_|wasm_bindgen_)\w+/g;

/** Shared by the views, so that what their glue has in common reads alike. @type {Map<string, string>} */
const shortNames = new Map();

/** @param {string} text @returns {string} */
function withShortNames(text) {
  return text.replace(GENERATED_NAME, (name) => {
    if (!shortNames.has(name)) shortNames.set(name, `_${shortNames.size.toString(36)}`);
    return shortNames.get(name) ?? name;
  });
}

/** @param {Buffer} wasm @param {string} scratch A file to work in. @returns {Promise<Buffer>} */
async function optimise(wasm, scratch) {
  await writeFile(scratch, wasm);
  const flags = [...PASSES, ...FOR_GZIP, "--strip-producers", "--strip-target-features", ...FEATURES.map((name) => `--enable-${name}`)];
  await promisify(execFile)("node_modules/.bin/wasm-opt", [...flags, scratch, "-o", scratch]);
  return readFile(scratch);
}

/** @param {string} stem The path of Trunk's files, less their endings. @returns {Promise<{ glue: string, wasm: Buffer }>} */
export async function shrink(stem) {
  const glue = (await readFile(`${stem}.js`, "utf8")).replace(STREAMS, "");
  const called = new Set(Array.from(glue.matchAll(/\bwasm\.(\w+)/g), (match) => match[1]));
  const reachable = relink(await readFile(`${stem}_bg.wasm`), { keepsExport: (name) => called.has(name) });
  const wasm = await optimise(reachable, `${stem}.optimised.wasm`);
  const imported = new Set(WebAssembly.Module.imports(new WebAssembly.Module(new Uint8Array(wasm))).map(({ name }) => name));
  return {
    glue: withShortNames(glue.replace(IMPORT, (entry, name) => (imported.has(name) ? entry : ""))),
    wasm: relink(wasm, { rename: withShortNames }),
  };
}
