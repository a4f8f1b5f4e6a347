// "Make a chart". The book is kept here, as the entries that the server has described.

import {
  byId, element, fillFields, formValues, pageLanguage, phrases, recall, remember, setFields,
  startForm,
} from "./form.js";
import { showMessages } from "./messages.js";
import { cancel, onFile, perform, redrawing } from "./tasks.js";

const [status, saveStatus] = [byId("book-status"), byId("save-status")];
const redraw = redrawing("preview", ["sheet"]);
const kept = recall("book") ?? { entries: [], language: pageLanguage };
let { entries } = kept;
// The entry that the fields were filled from, and may replace.
let edited = null;
// Each change of the book waits for the one before it.
let changes = Promise.resolve();

const bookForm = () => ({ ...formValues(), entries: entries.map((entry) => entry.keys) });

/** Does a task, and lets `change` alter the book with its reply. */
function changeBook(task, form, change) {
  changes = changes.then(async () => {
    const reply = await perform(task, { ...form, language: pageLanguage }, status);
    if (!reply.entries) return;
    change(reply);
    showBook();
  });
}

/** Puts the entry of the fields in the place of `old`, or else after the others. */
function addEntry(old) {
  changeBook("new-entry", formValues(), ({ entries: [entry] }) => {
    if (entries.includes(old)) entries[entries.indexOf(old)] = entry;
    else entries.push(entry);
    // Charts come before tables, as in the book.
    entries.sort((one, other) => one.part.localeCompare(other.part));
    if (document.activeElement === byId("replace")) byId("add").focus();
    edited = null;
  });
}

function editEntry(entry) {
  edited = entry;
  fillFields(byId("form"), entry.editing);
  showEntries();
  byId("form").querySelector("[name]:enabled").focus();
}

function removeEntry(entry) {
  entries = entries.filter((one) => one !== entry);
  showBook();
  byId("contents").focus();
}

function showBook() {
  cancel(saveStatus);
  remember("book", { entries, language: pageLanguage });
  showEntries();
}

function showEntries() {
  byId("contents").replaceChildren(...entries.map(row));
  byId("empty").hidden = entries.length > 0;
  byId("added").hidden = !entries.length;
  byId("added").textContent = phrases.entry_count.replace("<count>", entries.length);
  byId("replace").hidden = !entries.includes(edited);
  byId("book-pdf").disabled = byId("book-yaml").disabled = !entries.length;
}

function row(entry) {
  function button(name, act) {
    const ariaLabel = `${phrases[name]}: ${entry.title}, ${entry.facts}`;
    const onclick = () => act(entry);
    const properties = { type: "button", className: name, ariaLabel, onclick };
    return element("button", properties, phrases[name]);
  }
  const facts = element("span", { className: "muted" }, entry.facts);
  const parts = [button("edit", editEntry), button("remove", removeEntry)];
  const ariaCurrent = entry === edited;
  return element("li", { ariaCurrent }, element("span", {}, entry.title, facts), ...parts);
}

startForm((field) => {
  showMessages(status, {});
  if (field.form === byId("book")) cancel(saveStatus);
  if (field.name !== "title") redraw();
});
byId("add").onclick = () => addEntry();
byId("replace").onclick = () => addEntry(edited);
onFile(status, (upload) =>
  changeBook("open-book", { upload }, (reply) => {
    ({ entries } = reply);
    setFields(reply.head);
  }),
);
for (const task of ["book-pdf", "book-yaml"]) {
  byId(task).onclick = () => changes.then(() => perform(task, bookForm(), saveStatus));
}
if (!entries.length) setFields({ language: pageLanguage });
if (entries.length && kept.language !== pageLanguage) {
  changeBook("list-entries", bookForm(), (reply) => ({ entries } = reply));
}
changes.then(showEntries);
redraw();
