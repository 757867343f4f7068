// Documents and lists. Each goes on while the reader does something else, and can be stopped.

const MOST_KEPT = 16;
const DOWNLOADS = /^\/(part|drives)\/[^?]/; // the addresses that give a file
const WORKBOOK = 'a[href*="/selection.xlsx"]';

// Replies that their address alone would not give again, by a key that stands in the browser's history.
const kept = new Map();
let listsAtStake = 0; // those that run, or whose result has not been seen
let waiting = new AbortController(); // aborted when the reader moves on: edits the form, sends it, or leaves

function moveOn() {
  waiting.abort();
  waiting = new AbortController();
}

function fileOf(reply) {
  const name = /filename\*=UTF-8''(.+)/.exec(reply.headers["content-disposition"] ?? "")?.[1];
  const blob = name && new Blob([reply.body], { type: reply.headers["content-type"] });
  return name && { href: URL.createObjectURL(blob), download: decodeURIComponent(name) };
}

function keep(reply) {
  const key = `${Date.now()}-${Math.random()}`;
  kept.set(key, reply);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) {
    URL.revokeObjectURL(kept.get(old).workbook?.href);
    kept.delete(old);
  }
  return key;
}

// What the job gives; or nothing, once the reader has been told why.
async function errand(name, lane, job, retry, movedOn, ...details) {
  const stopping = new AbortController();
  const shown = progressNotice(name, { stop: () => stopping.abort() }, ...details);
  try {
    return await lane.use(job, stopping.signal, shown.tell);
  } catch (error) {
    if (!stopping.signal.aborted) failureNotice(error, retry, movedOn);
    else setTimeout((stopped) => stopped.remove(), 5000, notice("stopped", "note", CLOSE));
  } finally {
    shown.remove();
  }
}

// Shows the reply at once if the reader is still waiting for it, and else offers it.
function present(reply, movedOn, name, otherActions, seen = () => {}, ...details) {
  function show() {
    seen();
    goTo(reply.address, { result: keep(reply) });
  }
  if (movedOn.aborted) notice(name, "note", { show, ...otherActions }, ...details);
  else show();
}

// Says whether a file came of it.
async function download(address, movedOn) {
  const retry = () => download(address, movedOn);
  const reply = await errand("makingDocument", lanes.documents, (ask) => ask(address), retry, movedOn);
  const file = reply && fileOf(reply);
  if (file) {
    element("a", file).click();
    setTimeout(URL.revokeObjectURL, 600_000, file.href); // a browser may first ask where to save it
    if (movedOn.aborted && address.startsWith("/part/")) notice("formerDuty", "consult", CLOSE);
  } else if (reply) present(reply, movedOn, "noDocument", CLOSE);
  return Boolean(file);
}

// Puts the list itself into the form's fields, and gives it. A worker that was stopped has lost what it held.
async function withList(fields, earlier) {
  const chosen = fields.get("file");
  if (chosen.name) fields.set("file", new File([await chosen.arrayBuffer()], chosen.name));
  else if (earlier?.name) {
    fields.set("file", earlier);
    fields.delete("held");
  }
  return fields.get("file");
}

// The workbook is taken out of the worker at once, so that its link outlives that, and works in a new tab.
async function runList(address, fields, movedOn) {
  const list = await withList(fields, kept.get(history.state?.result)?.list).catch(() => null);
  if (!list) return notice("unreadable", "fail", CLOSE);
  async function job(ask) {
    const encoded = new Response(fields);
    const headers = { "content-type": encoded.headers.get("content-type") };
    const reply = await ask(address, { headers, body: new Uint8Array(await encoded.arrayBuffer()) });
    const link = isPage(reply) && pageOf(reply).querySelector(WORKBOOK);
    return { ...reply, list, workbook: link && fileOf(await ask(link.getAttribute("href").slice(1))) };
  }
  const formerResult = !movedOn.aborted && stage.querySelector("#answer:has(a[download])");
  if (formerResult) formerResult.setAttribute("aria-busy", "true");
  listsAtStake++;
  const name = element("div", {}, list.name);
  const retry = () => runList(address, fields, movedOn);
  const reply = await errand("runningList", lanes.lists, job, retry, movedOn, name);
  if (reply) present(reply, movedOn, "listDone", {}, () => listsAtStake--, name);
  else listsAtStake--;
}

function displayKept(reply) {
  displayReply(reply);
  if (reply.workbook) Object.assign(stage.querySelector(WORKBOOK), reply.workbook);
}
