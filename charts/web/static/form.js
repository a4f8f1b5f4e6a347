// The fields of a page: which of them apply, their lists, and their memory.

export const byId = (id) => document.getElementById(id);
export const { codes, phrases } = JSON.parse(byId("given").textContent);
export const pageLanguage = document.documentElement.lang;

const controls = (within = document) => [
  ...within.querySelectorAll("input[name], select, textarea"),
];
export const control = (name) => document.querySelector(`main [name="${CSS.escape(name)}"]`);
const valueOf = (one) => (one.type === "checkbox" ? (one.checked ? "yes" : "") : one.value);

/** An element with these properties and children. Text enters it only as text. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** The fields that apply, and the options, as the server takes them. */
export function formValues() {
  const form = { fields: {}, options: {} };
  for (const one of controls().filter((one) => !one.disabled)) {
    form["option" in one.dataset ? "options" : "fields"][one.name] = valueOf(one);
  }
  return { ...form, language: form.options.language ?? pageLanguage, paper: form.options.paper };
}

/** Keeps a value while the tab is open, and so through a change of page or language. */
export function remember(name, value) {
  try {
    sessionStorage.setItem(name, JSON.stringify(value));
  } catch {
    // It is too large to keep, and an older value must not return in its place.
    sessionStorage.removeItem(name);
  }
}

export const recall = (name) => JSON.parse(sessionStorage.getItem(name));

/** Restores the fields, and calls `changed` with each one that the user then changes. */
export function startForm(changed) {
  const memory = document.querySelector("main").id;
  const kept = recall(memory) ?? {};
  for (const one of controls()) {
    if (one.name in kept) one[one.type === "checkbox" ? "checked" : "value"] = kept[one.name];
    if (one.name === "code") fillLists();
  }
  showWhatApplies();
  // A page that Back brings out of the browser's cache would not know of later changes.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  for (const form of document.forms) form.onsubmit = (event) => event.preventDefault();
  document.addEventListener("input", ({ target }) => {
    if (!target.name) return;
    if (target.name === "code") fillLists();
    showWhatApplies();
    remember(memory, Object.fromEntries(controls().map((one) => [one.name, valueOf(one)])));
    changed(target);
  });
}

/** Sets fields by their names, as if the user had. */
export function setFields(values) {
  for (const [name, value] of Object.entries(values)) {
    control(name).value = value;
    control(name).dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/** Fills a form from keys, each with its `fields` and `yaml`. What no field holds stays YAML. */
export function fillFields(form, keys) {
  const given = Object.assign({}, ...keys.map((key) => key.fields));
  form.reset();
  for (const one of controls(form)) {
    showWhatApplies();
    if (one.disabled) continue;
    const offered = [...(one.options ?? [])].filter(applies).map((option) => option.value);
    const text = given[one.name] ?? "";
    one.value = !one.options || offered.includes(text) ? text : offered[0];
    if (one.name === "code") fillLists();
  }
  // A key in YAML hides its field, and so those that depend on it.
  for (let last; last !== control("more").value; ) {
    last = control("more").value;
    const { fields } = formValues();
    const isHeld = (key) =>
      Object.entries(key.fields).every(([name, text]) => fields[name] === text);
    setFields({ more: keys.flatMap((key) => (isHeld(key) ? [] : key.yaml)).join("") });
  }
}

/** Offers the materials, the bars and the methods of the chosen code. */
function fillLists() {
  const code = codes[control("code").value];
  fillList(control("concrete"), code.concretes, code.concrete);
  fillList(control("steel"), code.steels, code.steel);
  if (control("bars.diameter")) fillList(control("bars.diameter"), code.bars, "");
  for (const select of document.querySelectorAll("[name$=second_order]")) {
    fillList(select, code.methods, "", (name) => phrases[`method_${name}`]);
  }
}

/** Replaces all but the empty choice. The chosen one stays if it can; or else `usual` is chosen. */
function fillList(select, values, usual, labelOf = (value) => value) {
  const [empty, chosen] = [[...select.options].filter((one) => !one.value), select.value];
  select.replaceChildren(...empty, ...values.map((value) => new Option(labelOf(value), value)));
  select.value = values.includes(chosen) || (empty.length && !chosen) ? chosen : usual;
}

function showWhatApplies() {
  const typedKeys = control("more")?.value.match(/^\w+(?= *:)/gm) ?? [];
  for (const node of document.querySelectorAll("#form label, [data-when]")) {
    const own = node.matches("option") ? node : node.querySelector("[name]");
    node.hidden = !applies(node) || typedKeys.includes(own?.name?.split(".")[0]);
    if (own) own.disabled = node.hidden;
    // A list that does not apply keeps its choice for when it does.
    const isLost = node.hidden && node.selected && !node.parentNode.disabled;
    if (isLost) chooseAnother(node.parentNode);
  }
  // Nothing that bears on the result is folded away.
  for (const folded of document.querySelectorAll("details")) {
    folded.open ||= controls(folded).some(valueOf);
  }
}

/** Whether the earlier fields have the values that a node's `data-when` asks for. */
function applies(node) {
  return Object.entries(JSON.parse(node.dataset.when ?? "{}")).every(([name, values]) => {
    const value = valueOf(control(name)).trim();
    return !control(name).disabled && (values === "*" ? value : values.includes(value));
  });
}

function chooseAnother(select) {
  const usual = codes[control("code").value][select.name];
  select.value = usual ?? [...select.options].find(applies).value;
}
