// The form that stands in while Python loads. It shows the address's values, and puts what is typed into the address.

const WITH_A_DUTY = ["/", "/part", "/alternatives"];
const NOT_OF_THE_DUTY = ["lang", "units"];

const fieldsIn = (part) => [...part.querySelectorAll("input[name]:not([type=hidden]), select[name]")];
const valueOf = (field) => (field.type === "checkbox" && !field.checked ? "" : field.value);
const announce = (field) => field.dispatchEvent(new Event("input", { bubbles: true }));

function put(field, value) {
  if (field.type === "checkbox") field.checked = value === field.value;
  else field.value = value;
  if (value) field.closest("details")?.setAttribute("open", "");
}

// The machine comes first, since it brings its own fields.
function fill(form, values) {
  const machine = form.querySelector("#f-machine");
  if (values.has("machine") && [...machine.options].some((option) => option.value === values.get("machine"))) {
    if (machine.value !== values.get("machine")) {
      machine.value = values.get("machine");
      announce(machine);
    }
  }
  for (const field of fieldsIn(form)) {
    if (field !== machine && values.has(field.name)) put(field, values.get(field.name));
  }
}

// An edit drops from the address what the form cannot hold, such as a misspelt load. Its refusal must first be read.
function refusalAtStake(form) {
  const held = new FormData(form);
  const drops = [...parametersOf(here().address)].some(([name, text]) => text && !held.getAll(name).includes(text));
  return drops && Boolean(stage.querySelector("#answer [role=alert]"));
}

class StandIn {
  #typed = new Map(); // by name, exactly as typed
  #form = null;
  #offered = []; // the names of the machine's fields

  constructor(address) {
    if (!WITH_A_DUTY.includes(pathOf(address))) {
      displayFrame(address);
      return;
    }
    display(firstPage(address));
    const parameters = parametersOf(address);
    this.#form = document.getElementById("duty");
    if (pathOf(address) !== "/") document.getElementById("f-kind").closest("details").remove(); // the filters
    offerFields(document.getElementById("f-machine"));
    fill(this.#form, parameters);
    this.#offered = this.#machineFields().map((field) => field.name);
    this.#form.inert = parameters.has("switch"); // only Python can give its figures their units
    this.#form.addEventListener("input", (event) => this.#keep(event.target));
    this.#form.addEventListener("submit", (event) => this.#submit(event));
    if (this.#hasDuty()) document.getElementById("answer").replaceChildren();
  }

  get hasForm() {
    return Boolean(this.#form);
  }

  #machineFields = () => fieldsIn(document.getElementById("machine-fields"));
  #hasDuty = () => [...parametersOf(here().address).keys()].some((name) => !NOT_OF_THE_DUTY.includes(name));

  #keep(edited) {
    const parameters = parametersOf(here().address);
    const changed = [edited];
    if (edited.name === "machine") {
      for (const name of this.#offered) {
        parameters.delete(name);
        this.#typed.delete(name);
      }
      changed.push(...this.#machineFields());
      this.#offered = this.#machineFields().map((field) => field.name);
    }
    for (const field of changed) {
      this.#typed.set(field.name, valueOf(field));
      if (valueOf(field).trim()) parameters.set(field.name, valueOf(field));
      else parameters.delete(field.name);
    }
    setAddress(addressOf(pathOf(here().address), parameters));
    pointLanguages(document, here().address);
  }

  // The answer will come by itself. Only the unit switch has something to do.
  #submit(event) {
    event.preventDefault();
    if (event.submitter?.name !== "switch") return;
    const parameters = parametersOf(here().address);
    parameters.set(this.#hasDuty() ? "switch" : "units", event.submitter.value);
    goTo(addressOf(pathOf(here().address), parameters));
  }

  // Lets `replace` put the real page in its place, and leaves the reader typing where they were.
  handOver(replace) {
    const { id, selectionStart, selectionEnd } = document.activeElement;
    const unfolded = [...stage.querySelectorAll("details[open] [name]")].map((field) => field.id);
    const scrolled = scrollY;
    replace();
    const form = this.#form && stage.querySelector("form:has(#f-machine)");
    if (!form) return false;
    fill(form, this.#typed);
    for (const field of unfolded) document.getElementById(field)?.closest("details")?.setAttribute("open", "");
    const focused = form.querySelector(`[id="${CSS.escape(id)}"]`);
    if (refusalAtStake(form) || (!focused && !this.#typed.size)) return false;
    scrollTo(0, scrolled);
    focused?.focus();
    if (typeof selectionStart === "number") focused?.setSelectionRange(selectionStart, selectionEnd);
    return true;
  }
}
