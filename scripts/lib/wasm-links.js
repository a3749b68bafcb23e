// Edits the names by which a wasm module and JavaScript call each other.
// The layout is that of the WebAssembly Core Specification, "Binary Format".

const HEADER_BYTES = 8;
const [IMPORTS, EXPORTS] = [2, 7];
const FUNCTION = 0;

/** @param {number} value @returns {number[]} As unsigned LEB128. */
const number = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...number(value >>> 7)]);

/** @param {Buffer} bytes @returns {Buffer} With their length in front. */
const sized = (bytes) => Buffer.concat([Buffer.from(number(bytes.length)), bytes]);

/** @param {Buffer} bytes */
function reader(bytes) {
  let at = 0;
  /** @returns {number} */
  const next = () => (bytes[at] < 128 ? bytes[at++] : (bytes[at++] & 127) + 128 * next());
  const nextSized = () => {
    const length = next();
    return bytes.subarray(at, (at += length));
  };
  return { next, nextSized, isDone: () => at >= bytes.length };
}

/**
 * @param {Buffer} wasm
 * @param {{ rename?: (name: string) => string, keepsExport?: (name: string) => boolean }} edits
 * @returns {Buffer}
 */
export function relink(wasm, { rename = (name) => name, keepsExport = () => true }) {
  /** @param {number} id @param {Buffer} section @returns {Buffer} */
  function edited(id, section) {
    const entries = reader(section);
    const kept = [];
    for (let left = entries.next(); left > 0; left--) {
      const from = id === IMPORTS ? [sized(entries.nextSized())] : [];
      const [name, kind, index] = [entries.nextSized().toString(), entries.next(), entries.next()];
      if (id === IMPORTS && kind !== FUNCTION) throw new Error(`The import ${name} is not a function.`);
      if (id === EXPORTS && !keepsExport(name)) continue;
      kept.push([...from, sized(Buffer.from(rename(name))), Buffer.from([kind, ...number(index)])]);
    }
    return Buffer.concat([Buffer.from(number(kept.length)), ...kept.flat()]);
  }

  const sections = reader(wasm.subarray(HEADER_BYTES));
  const parts = [wasm.subarray(0, HEADER_BYTES)];
  while (!sections.isDone()) {
    const [id, section] = [sections.next(), sections.nextSized()];
    parts.push(Buffer.from([id]), sized(id === IMPORTS || id === EXPORTS ? edited(id, section) : section));
  }
  return Buffer.concat(parts);
}
