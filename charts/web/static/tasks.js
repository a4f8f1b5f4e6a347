// Asking the server for a task, and showing its progress. The server escapes all that it sends.

import { byId, element, formValues, phrases } from "./form.js";
import { showMessages } from "./messages.js";

// In milliseconds: a pause in typing.
const PAUSE = 400;
// The task that each status element shows.
const running = new Map();

/** Does a task, shows its messages and saves its file. Resolves to its last reply. */
export async function perform(task, form, status) {
  cancel(status);
  const last = await ask(task, form, status);
  showMessages(status, last);
  if (last.file) save(last.file);
  return last;
}

/** Stops the task of a status element, and clears its messages. */
export function cancel(status) {
  running.get(status)?.abort();
  status.querySelector(".working").hidden = true;
  showMessages(status, {});
}

/**
 * Resolves to the last reply to a task; `received` gets each one. A newer task with the same
 * `status` element stops it, and it then resolves to an empty reply.
 */
async function ask(task, form, status, received = () => {}) {
  running.get(status)?.abort();
  running.set(status, new AbortController());
  const { signal } = running.get(status);
  const [working, started] = [status.querySelector(".working"), Date.now()];
  const [bar, clock] = working.children;
  bar.removeAttribute("value");
  clock.textContent = phrases.working;
  working.hidden = false;
  let last = {};
  try {
    for await (last of replies(task, form, signal)) {
      signal.throwIfAborted();
      const seconds = Math.floor((Date.now() - started) / 1000);
      if (seconds) clock.textContent = `${phrases.working} ${seconds} s`;
      if (last.progress) bar.value = last.progress.done / (last.progress.total + 1);
      received(last);
    }
  } catch {
    last = {};
  }
  if (signal.aborted) return {};
  working.hidden = true;
  return last.warnings ? last : { error: { text: phrases.no_server } };
}

async function* replies(task, form, signal) {
  const headers = { "Content-Type": "application/json" };
  const body = JSON.stringify(form);
  const response = await fetch(`/tasks/${task}`, { method: "POST", headers, body, signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", part; !(part = await reader.read()).done; ) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

/**
 * Returns a function that has a task redraw the elements with these ids. They are faint from the
 * moment of a change, and empty after an error: an old answer never looks current.
 */
export function redrawing(task, ids, formOf = formValues) {
  const status = byId("status");
  let [latest, underWay] = [0, null];
  function show(reply) {
    for (const id of ids.filter((id) => id in reply)) {
      byId(id).innerHTML = reply[id];
      byId(id).classList.remove("stale");
    }
  }
  return async () => {
    const own = ++latest;
    const pause = new Promise((resolve) => setTimeout(resolve, PAUSE));
    byId("result").ariaBusy = true;
    for (const id of ids) byId(id).classList.add("stale");
    // A quick task is let finish, which keeps its worker. A slow one is stopped after the pause.
    await Promise.race([underWay, pause]);
    if (own !== latest) return;
    underWay = ask(task, formOf(), status, (reply) => own === latest && show(reply));
    const last = await underWay;
    // A value that is half typed is not yet an error.
    if (last.error) await pause;
    if (own !== latest) return;
    showMessages(status, last);
    for (const node of ids.map(byId)) if (node.matches(".stale")) node.replaceChildren();
    byId("result").ariaBusy = false;
  };
}

/** Has the button "open" ask for a file, and calls `opened` with it as the server takes it. */
export function onFile(status, opened) {
  const input = byId("file");
  byId("open").onclick = () => input.click();
  input.onchange = () => {
    const [file] = input.files;
    const reader = new FileReader();
    reader.onload = () => opened({ name: file.name, content: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => showMessages(status, { error: { text: reader.error.message } });
    // A byte past the limit is enough for the server to refuse the file in its own words.
    reader.readAsDataURL(file.slice(0, Number(input.dataset.limit) + 1));
    input.value = "";
  };
}

function save({ name, content }) {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
