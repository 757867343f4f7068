// What the shell says of its own work: progress, failures, and results that wait.

// One of the shell's texts, in the language of the page that is shown.
function said(name, slots = {}) {
  return BUILD.words[document.documentElement.lang][name].replace(/\{(\w+)\}/g, (_, slot) => slots[slot]);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// `actions` gives what each button does, by the name of its text. Any of them also takes the notice away.
function notice(name, tone, actions, ...details) {
  const title = element("p", {}, said(name));
  const buttons = Object.entries(actions).map(([label, act]) => {
    const onclick = () => {
      shown.remove();
      act();
    };
    return element("button", { type: "button", onclick }, said(label));
  });
  const shown = element(
    "div",
    { className: `banner ${tone}`, lang: document.documentElement.lang },
    element("div", {}, title, ...details),
    element("div", { className: "actions" }, ...buttons),
  );
  title.setAttribute("role", tone === "fail" ? "alert" : "status");
  document.getElementById("notices").append(shown);
  return shown;
}

const CLOSE = { close() {} };

// A notice with a bar, which its `tell` moves.
function progressNotice(name, actions = {}, ...details) {
  const bar = element("progress", { ariaLabel: said(name) });
  const count = element("span", { className: "quiet" });
  const shown = notice(name, "note", actions, ...details, bar, count);
  shown.tell = (unit, done, total) => {
    count.textContent = unit ? said(unit, { done: Math.round(done), total: Math.max(Math.round(total), 1) }) : "";
    if (unit) bar.value = done / total;
    else bar.removeAttribute("value");
  };
  return shown;
}

// To try again would repeat what was asked, so that is offered only until the reader has `movedOn`.
function failureNotice(error, retry, movedOn) {
  console.warn(error, error.cause);
  const shown = notice(error.said ?? "died", "fail", movedOn?.aborted ? CLOSE : { retry, ...CLOSE });
  movedOn?.addEventListener("abort", () => shown.remove());
  return shown;
}
