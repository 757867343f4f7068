// The packs of files, still gzipped. The site fetches them, and the single file holds them at its end.

const PATIENCE = 60_000; // ms for which a download may bring nothing
const ESCAPE = 0x1b; // in the single file: the next unit has FLIPPED changed. See site_build/single_file.py
const FLIPPED = 0x4000;

// Something that the reader is told of. `said` names one of the shell's texts.
class Failure extends Error {
  constructor(said, cause) {
    super(said, { cause });
    this.said = said;
  }
}

const packs = new Map(); // by name: { arrived, bytes }, which are a count and a promise
const suspect = new Set(); // names of those that the browser's cache may hold damaged

const notLoaded = (cause) => new Failure(BUILD.single ? "damagedFile" : "notLoaded", cause);

async function* downloaded(name) {
  const stalled = new AbortController();
  const wait = () => setTimeout(() => stalled.abort(), PATIENCE);
  let timer = wait();
  try {
    const cache = suspect.has(name) ? "reload" : "force-cache"; // its name changes with its contents
    const response = await fetch(BUILD.packs[name].file, { cache, signal: stalled.signal });
    if (!response.ok) throw new Error(`status ${response.status}`);
    const reader = response.body.getReader();
    for (let piece; !(piece = await reader.read()).done; ) {
      clearTimeout(timer);
      timer = wait();
      yield piece.value;
    }
  } finally {
    clearTimeout(timer);
  }
}

// The element of this id, once the browser has read it to its end. Null if the file ends without it.
async function parsedElement(id) {
  while (document.readyState === "loading" && !document.getElementById(id)?.nextSibling) {
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  return document.getElementById(id);
}

function bytesOf(text) {
  const units = new Uint16Array(text.length);
  let count = 0;
  for (let place = 0; place < text.length; place++) {
    const unit = text.charCodeAt(place);
    units[count++] = unit === ESCAPE ? text.charCodeAt(++place) ^ FLIPPED : unit;
  }
  return new Uint8Array(units.buffer, 0, 2 * count);
}

async function* embedded(name) {
  for (let number = 0, left = BUILD.packs[name].size; left > 0; number++) {
    const piece = bytesOf((await parsedElement(`pack-${name}-${number}`)).textContent).subarray(0, left);
    left -= piece.length;
    yield piece;
  }
}

async function gathered(name, pack) {
  const bytes = new Uint8Array(BUILD.packs[name].size);
  try {
    for await (const piece of (BUILD.single ? embedded : downloaded)(name)) {
      bytes.set(piece, pack.arrived);
      pack.arrived += piece.length;
    }
    if (pack.arrived < bytes.length) throw new Error("cut short");
    return bytes;
  } catch (error) {
    distrust(name);
    throw notLoaded(error);
  }
}

function distrust(name) {
  packs.delete(name);
  suspect.add(name);
}

function packNamed(name) {
  if (!packs.has(name)) {
    const pack = { arrived: 0 };
    packs.set(name, pack);
    pack.bytes = gathered(name, pack);
  }
  return packs.get(name);
}

// The bytes of each. Meanwhile `tell` hears how many megabytes have come.
async function fetchPacks(names, tell) {
  const wanted = names.map(packNamed);
  const megabytes = (sizes) => sizes.reduce((sum, size) => sum + size) / 1e6;
  const total = megabytes(names.map((name) => BUILD.packs[name].size));
  const timer = setInterval(() => tell("megabytes", megabytes(wanted.map((pack) => pack.arrived)), total), 100);
  try {
    return await Promise.all(wanted.map((pack) => pack.bytes));
  } finally {
    clearInterval(timer);
    tell();
  }
}

async function textOfPack(name) {
  const [bytes] = await fetchPacks([name], () => {});
  try {
    return await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  } catch (error) {
    distrust(name);
    throw notLoaded(error);
  }
}
