// Runs in a worker: unpacks the packs, starts Python, and hands it requests. It never asks for anything itself.

const TELL_EVERY = 100; // ms between two reports of a list's progress
const RUNTIME = "/runtime/"; // in a pack: Pyodide's own files. All others go into Python's file system

const files = new Map(); // by path: unpacked, and not yet handed over
let pyodide, answer;

// A pack is gzipped, and so checked. It holds the length of its index, the index, and each file of that in turn.
async function unpack({ bytes }) {
  const gzipped = new ReadableStream({
    start(stream) {
      stream.enqueue(bytes);
      stream.close();
    },
  });
  const whole = await new Response(gzipped.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  let place = 4 + new DataView(whole).getUint32(0, true);
  for (const [path, size] of JSON.parse(new TextDecoder().decode(whole.slice(4, place)))) {
    files.set(path, new Uint8Array(whole, place, size));
    place += size;
  }
  if (pyodide) install();
}

function install() {
  for (const [path, bytes] of files) {
    pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    pyodide.FS.writeFile(path, bytes, { canOwn: true });
  }
  files.clear();
}

function taken(name) {
  const bytes = files.get(RUNTIME + name);
  files.delete(RUNTIME + name);
  return bytes;
}

const imported = (name) => import(URL.createObjectURL(new Blob([taken(name)], { type: "text/javascript" })));

// As POSIX writes it. Without it, typst would ask for the zone by eval, which the page's policy forbids.
function timeZone() {
  const behind = new Date().getTimezoneOffset(); // minutes
  return `LOC${behind < 0 ? "-" : "+"}${Math.floor(Math.abs(behind) / 60)}:${Math.abs(behind) % 60}`;
}

// Pyodide takes its files only by address. And where its WebAssembly is refused, it would wait for ever.
async function startPyodide() {
  const [{ loadPyodide }, compiled] = await Promise.all([imported("pyodide.mjs"), imported("pyodide.asm.mjs")]);
  const lockFileContents = JSON.parse(new TextDecoder().decode(taken("pyodide-lock.json")));
  const wasm = taken("pyodide.asm.wasm");
  const library = taken("python_stdlib.zip");
  globalThis.fetch = async (address) => new Response(String(address).endsWith(".zip") ? library : null);
  return new Promise((resolve, reject) => {
    WebAssembly.instantiateStreaming = (_, imports) => WebAssembly.instantiate(wasm, imports).catch(reject);
    const nowhere = "pack:/";
    const settings = { indexURL: nowhere, packageBaseUrl: nowhere, createPyodideModule: compiled.default };
    loadPyodide({ ...settings, lockFileContents, env: { TZ: timeZone() } }).then(resolve, reject);
  });
}

async function start(modules) {
  let told = 0;
  function progress(done, total) {
    if (performance.now() - told < TELL_EVERY && done < total) return;
    told = performance.now();
    postMessage({ rows: [done, total] });
  }
  pyodide = await startPyodide();
  install();
  pyodide.runPython("import sys; sys.path.insert(0, '/app')");
  answer = pyodide.pyimport("hublock.web.in_browser.answering").start(pyodide.toPy(modules), progress);
}

function reply({ address, headers, body }) {
  const given = [headers, ...(body ? [body] : [])].map((value) => pyodide.toPy(value));
  const found = answer(address, ...given);
  try {
    return found.toJs({ dict_converter: Object.fromEntries });
  } finally {
    for (const proxy of [found, ...given]) proxy.destroy();
  }
}

onmessage = async ({ data }) => {
  const [[task, given]] = Object.entries(data);
  try {
    postMessage({ done: await { unpack, start, answer: reply }[task](given) });
  } catch (error) {
    postMessage({ error: String(error), unfit: !pyodide && !(error instanceof RangeError) }); // else no memory
  }
};
//# sourceURL=worker.js
