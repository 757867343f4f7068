// What a browser does for a server's pages: following links, sending forms, Back and Forward.

let visit = new AbortController(); // aborted when the reader leaves the page
let shownEntry = null; // the entry of the history whose page is shown; none while another is on its way
let pageProgress = null; // the notice, which a later page takes over while Python still loads
let pageFailure = null; // likewise a notice

const entryHere = () => `${history.state?.result} ${here().address}`;

function setAddress(address) {
  history.replaceState(history.state, "", `#${address}`);
  pointAnchors(document, address);
  shownEntry &&= entryHere();
}

// The reply to the address, as that is once Python has started.
async function askForPage(signal, meanwhile) {
  pageFailure?.remove();
  const shown = lanes.pages.ready ? null : progressNotice(meanwhile);
  try {
    const job = async (ask) => {
      const asked = here().address;
      return signal.aborted ? null : { asked, ...(await ask(asked)) };
    };
    pageProgress = shown;
    return await lanes.pages.use(job, signal, (...progress) => pageProgress?.tell(...progress));
  } catch (error) {
    if (!signal.aborted) pageFailure = failureNotice(error, arrive);
    throw error;
  } finally {
    shown?.remove();
  }
}

// For live.js. A request that is still waiting for its turn gives way to a newer one.
function sourceOfPages(left) {
  let latest = new AbortController();
  left.addEventListener("abort", () => latest.abort());
  async function fetchPage() {
    latest.abort();
    latest = new AbortController();
    return pageOf(await askForPage(latest.signal, "starting"));
  }
  return { left, setAddress, fetchPage };
}

// Says whether the reader was left typing in it.
async function displayAnswer(left) {
  const standIn = lanes.pages.ready ? null : new StandIn(here().address);
  let reply;
  try {
    do reply = await askForPage(left, standIn?.hasForm ? "loading" : "starting");
    while (reply.asked !== here().address); // the reader has typed since
  } catch (error) {
    if (!left.aborted && !standIn) new StandIn(here().address);
    throw error;
  }
  left.throwIfAborted();
  if (reply.address !== reply.asked) setAddress(reply.address);
  function replace() {
    displayReply(reply);
    enliven(sourceOfPages(left));
  }
  return standIn ? standIn.handOver(replace) : replace();
}

async function displayLicences(left) {
  const answer = displayFrame(here().address);
  try {
    const text = await textOfPack("licences");
    answer.append(element("h1", {}, said("licences")), element("pre", { lang: "en" }, text));
  } catch (error) {
    if (!left.aborted) pageFailure = failureNotice(error, arrive);
  }
}

// For the address of a file that was opened by itself, as in a new tab.
async function displayDownload(left) {
  const { address } = here();
  const answer = displayFrame(address);
  answer.append(element("h1", {}, said("download")));
  const saved = await download(address, left);
  const again = element("a", { className: "button", href: `#${address}` }, said("retry"));
  answer.append(element("p", {}, saved ? said("downloaded") : ""), again);
}

function settle() {
  if (history.state?.scrolled !== undefined) return scrollTo(0, history.state.scrolled);
  if (goToAnchor(here().anchor)) return;
  stage.focus({ preventScroll: true });
  scrollTo(0, 0);
}

// Shows the page of the address that the browser has now.
async function arrive() {
  moveOn();
  visit.abort();
  visit = new AbortController();
  const left = visit.signal;
  const { address } = here();
  shownEntry = null;
  pageFailure?.remove();
  markOutOfDate();
  let typing = false;
  if (kept.has(history.state?.result)) {
    displayKept(kept.get(history.state.result));
    enliven(sourceOfPages(left));
  } else if (pathOf(address) === LICENCES) await displayLicences(left);
  else if (DOWNLOADS.test(address)) await displayDownload(left);
  else {
    try {
      typing = await displayAnswer(left);
    } catch (error) {
      if (left.aborted || error instanceof Failure) return;
      throw error;
    }
  }
  if (left.aborted) return;
  shownEntry = entryHere();
  if (!typing) settle();
}

function record(reference, state) {
  history.replaceState({ ...history.state, scrolled: scrollY }, "");
  const losesNothing = DOWNLOADS.test(reference) || !(state.result || history.state.result);
  const inPlace = location.hash === `#${reference}` && losesNothing;
  history[inPlace ? "replaceState" : "pushState"](state, "", `#${reference}`);
}

function goTo(reference, state = {}) {
  record(reference, state);
  arrive();
}

function followLink(event) {
  const link = event.target.closest('a[href^="#/"]');
  if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  const reference = link.getAttribute("href").slice(1);
  if (link.dataset.anchor) {
    record(reference, { result: history.state?.result });
    goToAnchor(here().anchor);
  } else if (DOWNLOADS.test(reference)) download(split(reference).address, waiting.signal);
  else goTo(reference);
}

// A field named `method` or `action` would hide the form's own, hence the attributes.
function sendForm(event) {
  if (event.defaultPrevented) return;
  event.preventDefault();
  const { target: form, submitter } = event;
  const fields = new FormData(form, submitter);
  const action = submitter?.getAttribute("formaction") ?? form.getAttribute("action");
  moveOn();
  if (form.getAttribute("method") === "post") runList(action, fields, waiting.signal);
  else goTo(addressOf(action, new URLSearchParams([...fields].filter(([, text]) => text.trim()))));
}

function canRun() {
  try {
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)); // an empty one
    return Boolean(Worker && DecompressionStream && CSS.supports("selector(:has(a))"));
  } catch {
    return false;
  }
}

function pointToSingleFile() {
  const message = refuse("onDisk");
  const [before, after] = message.textContent.split("{file}");
  message.replaceChildren(before, element("a", { href: BUILD.singleFile + location.hash }, BUILD.singleFile), after);
}

function begin() {
  understood = true;
  if (!canRun()) return refuse("unfit");
  if (location.protocol === "file:" && !BUILD.single) return pointToSingleFile();
  history.scrollRestoration = "manual";
  addEventListener("click", followLink);
  addEventListener("submit", sendForm);
  addEventListener("input", moveOn);
  addEventListener("popstate", () => (shownEntry === entryHere() ? settle() : arrive()));
  addEventListener("beforeunload", (event) => listsAtStake && event.preventDefault());
  arrive();
}

begin();
