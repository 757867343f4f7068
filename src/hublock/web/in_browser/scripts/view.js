// Showing a page. Its address stands after the #, and any anchor after a second one: #/series?units=inch#CAPT-B

const LICENCES = "/licences";
const stage = document.getElementById("stage");

function split(reference) {
  const [, address = "/", anchor] = /^#?([/?][^#]*)?[^#]*#?(.*)$/s.exec(reference);
  return { address: address.replace(/^\?/, "/?"), anchor };
}

const here = () => split(location.hash);
const pathOf = (address) => address.split("?")[0];
const parametersOf = (address) => new URLSearchParams(address.slice(pathOf(address).length));
const addressOf = (path, parameters) => (String(parameters) ? `${path}?${parameters}` : path);

// The address, with the language that the reader has chosen, if any.
function inLanguage(address) {
  const lang = parametersOf(here().address).get("lang");
  return lang ? `${address}${address.includes("?") ? "&" : "?"}${new URLSearchParams({ lang })}` : address;
}

// A page of the application, made to stand in the shell.
function parsePage(html, address) {
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const unwanted of page.querySelectorAll("noscript")) unwanted.remove();
  page.querySelector(".brand img").src = document.querySelector("link[rel=icon]").href;
  for (const link of page.querySelectorAll("a[href]")) {
    const target = link.getAttribute("href");
    if (target.startsWith("#")) link.dataset.anchor = target;
    else link.setAttribute("href", `#${target.startsWith("?") ? pathOf(address) : ""}${target}`);
  }
  pointAnchors(page, address);
  return page;
}

// A link within a page holds the page's whole address, which changes as the form is filled in.
function pointAnchors(page, address) {
  for (const link of page.querySelectorAll("a[data-anchor]")) {
    link.setAttribute("href", `#${address}${link.dataset.anchor}`);
  }
}

function firstPage(address) {
  const units = parametersOf(address).get("units") === "inch" ? "inch" : "mm";
  const page = parsePage(BUILD.firstPages[languageFor(address)][units], address);
  for (const link of page.querySelectorAll('a[href^="#/"]:not([data-anchor], [hreflang])')) {
    link.setAttribute("href", `#${inLanguage(link.getAttribute("href").slice(1))}`);
  }
  pointLanguages(page, address);
  return page;
}

function pointLanguages(page, address) {
  for (const link of page.querySelectorAll("#languages a")) {
    const parameters = parametersOf(address);
    parameters.set("lang", parametersOf(link.getAttribute("href")).get("lang"));
    link.setAttribute("href", `#${addressOf(pathOf(address), parameters)}`);
  }
}

function display(page) {
  document.documentElement.lang = page.documentElement.lang;
  document.title = page.title;
  stage.replaceChildren(...page.body.childNodes);
  document.getElementById("offline").textContent = said("outOfDate");
  const licences = element("a", { href: `#${inLanguage(LICENCES)}` }, said("licences"));
  stage.querySelector("footer").append(" ", said("private"), " ", licences);
}

// Shows the frame of every page round the shell's own content, and gives the place for that.
function displayFrame(address) {
  const page = firstPage(address);
  const answer = element("section", { id: "answer", tabIndex: -1 });
  page.title = "hublock";
  page.querySelector("nav [aria-current=page]").removeAttribute("aria-current");
  page.querySelector("main").replaceWith(element("main", { className: "single" }, answer));
  display(page);
  return answer;
}

const textOf = (reply) => new TextDecoder().decode(reply.body);
const isPage = (reply) => reply.headers["content-type"].startsWith("text/html");
const pageOf = (reply) => parsePage(textOf(reply), reply.address);

function displayReply(reply) {
  if (isPage(reply)) return display(pageOf(reply));
  const isJson = reply.headers["content-type"] === "application/json";
  const text = isJson ? JSON.stringify(JSON.parse(textOf(reply)), null, 2) : textOf(reply);
  displayFrame(reply.address).append(element("pre", {}, text));
}

// From now on, what is shown is not the answer to the address.
function markOutOfDate() {
  document.getElementById("answer")?.setAttribute("aria-busy", "true");
  stage.querySelector("main")?.setAttribute("inert", "");
}

// Does what a browser does for an anchor, and says whether there is such a place.
function goToAnchor(anchor) {
  const id = new URLSearchParams(`id=${anchor.replaceAll("+", "%2B")}`).get("id"); // which a stray % cannot upset
  const target = id && document.getElementById(id);
  stage.querySelector(".target")?.classList.remove("target");
  if (!target) return false;
  for (let fold = target; (fold = fold.parentElement.closest("details")); ) fold.open = true;
  target.classList.add("target");
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
  return true;
}
