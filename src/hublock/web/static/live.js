// Lets the answer follow the form. The server renders everything: this only fetches the same page again and
// swaps the parts marked data-live. Without this script the form is submitted as usual.
"use strict";

const PAUSE = 150; // ms after the last keystroke

// Where pages come from. In a browser with no server, the shell gives its own.
const SERVER = {
  left: new AbortController().signal, // aborted once the reader has gone to another page
  setAddress: (address) => history.replaceState(null, "", address),
  fetchPage: async (address) => new DOMParser().parseFromString(await (await fetch(address)).text(), "text/html"),
};

function show(page) {
  const focused = document.activeElement.id;
  for (const fold of document.querySelectorAll("#answer details[id][open]")) {
    page.getElementById(fold.id)?.setAttribute("open", "");
  }
  for (const old of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(old.id);
    if (fresh) old.replaceWith(fresh);
  }
  for (const field of document.querySelectorAll("form [aria-describedby]")) {
    const wrong = document.getElementById(field.getAttribute("aria-describedby")).classList.contains("wrong");
    field.setAttribute("aria-invalid", wrong);
    if (wrong) field.closest("details")?.setAttribute("open", "");
  }
  if (focused && document.activeElement.id !== focused) document.getElementById(focused)?.focus();
}

function follow(form, source) {
  const status = Object.assign(document.createElement("p"), { className: "unseen", role: "status" });
  document.querySelector("footer").after(status);
  let latest = 0;
  let timer;
  let pressed; // the words of a link that was pressed while the answer was out of date
  const links = () => [...document.querySelectorAll("[data-live] a")];

  async function refresh(turn) {
    if (source.left.aborted) return;
    const given = [...new FormData(form)].filter(([, text]) => text.trim());
    const address = form.getAttribute("action") + (given.length ? `?${new URLSearchParams(given)}` : "");
    source.setAddress(address);
    let page = null;
    try {
      page = await source.fetchPage(address);
    } catch {
      // Said below, unless a newer request has been made since.
    }
    if (turn !== latest || source.left.aborted) return;
    const answered = Boolean(page?.querySelector("#answer[data-live]"));
    document.getElementById("offline").hidden = answered;
    if (!answered) return;
    show(page);
    status.textContent = document.querySelector("#answer h1").textContent;
    links().find((link) => link.textContent === pressed)?.click();
  }

  // Every edit takes a new turn at once, so a reply to anything typed before it is never shown.
  // The links hold the former duty, so they lead nowhere until the new answer brings its own.
  document.addEventListener("input", (event) => {
    if (event.target.form !== form) return;
    document.getElementById("answer").setAttribute("aria-busy", "true");
    for (const link of links()) link.removeAttribute("href");
    pressed = undefined;
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE, ++latest);
  }, { signal: source.left });

  document.addEventListener("click", (event) => {
    pressed = event.target.closest("a:not([href])")?.textContent;
  }, { signal: source.left });

  form.addEventListener("submit", (event) => {
    if (event.submitter?.name) return; // the unit switch loads a new page
    event.preventDefault();
    clearTimeout(timer);
    refresh(++latest).then(() => {
      if (source.left.aborted) return;
      const next = form.querySelector("[aria-invalid=true]") ?? document.getElementById("answer");
      next.focus({ preventScroll: true });
      next.scrollIntoView({ block: next.id === "answer" ? "start" : "center" });
    });
  });
}

// Shows the chosen machine's fields in place of the former one's. What was typed comes back where it means the same.
function offerFields(choice) {
  const place = document.getElementById("machine-fields");
  const typed = new Map();
  const fields = () => [...place.querySelectorAll("input, select")];
  choice.addEventListener("input", () => {
    for (const field of fields()) typed.set(field.dataset.meaning, field.value);
    place.replaceChildren(document.getElementById(`fields-of-${choice.value}`).content.cloneNode(true));
    for (const field of fields()) {
      field.value = typed.get(field.dataset.meaning) ?? "";
      if (field.value) field.closest("details")?.setAttribute("open", "");
    }
  });
}

function limit(upload) {
  upload.addEventListener("change", () => {
    const largest = Number(upload.dataset.largest);
    upload.setCustomValidity(upload.files[0]?.size > largest ? upload.dataset.tooLarge : "");
  });
}

function showOnEdit(warning) {
  warning.closest("form").addEventListener("input", () => (warning.hidden = false));
}

function enliven(source) {
  for (const form of document.querySelectorAll("form[data-follow]")) follow(form, source);
  document.querySelectorAll("#f-machine").forEach(offerFields);
  document.querySelectorAll("input[data-largest]").forEach(limit);
  document.querySelectorAll("#form-changed").forEach(showOnEdit);
}

// The shell holds this script within itself, and calls enliven for each page that it shows.
if (document.currentScript.src) enliven(SERVER);
