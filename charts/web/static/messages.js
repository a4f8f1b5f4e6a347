// The errors and warnings of a reply.

import { control, element } from "./form.js";

/** Shows a reply's error and warnings, in `status`; the main ones beside their fields too. */
export function showMessages(status, { error, warnings = [] }) {
  for (const old of document.querySelectorAll(`[data-owner="${status.id}"]`)) {
    const field = document.querySelector(`[aria-describedby="${old.id}"]`);
    for (const name of ["aria-describedby", "aria-invalid"]) field?.removeAttribute(name);
    old.remove();
  }
  const list = status.querySelector(".flags");
  const messages = error ? [error, ...warnings] : warnings;
  list.replaceChildren();
  messages.forEach((message, index) => {
    const className = message === error ? "error" : "warning";
    // The readers' messages are in English.
    list.append(element("li", { className, lang: "en" }, message.text));
    // A message may advise an option that is folded away.
    for (const [, flag] of message.text.matchAll(/--([\w-]+)/g)) unfold(control(flag));
    const field = status.id === "status" && message.field && control(message.field);
    if (!field) return;
    const note = element("p", { className: `full message ${className}`, lang: "en" }, message.text);
    Object.assign(note, { id: `${status.id}-${index}` }).dataset.owner = status.id;
    lastInRow(field.closest(".fields > *")).after(note);
    field.setAttribute("aria-describedby", note.id);
    if (message === error) field.setAttribute("aria-invalid", true);
  });
}

const unfold = (field) => field?.closest("details")?.toggleAttribute("open", true);

/** The last field in the row of this one: a message after it moves no field sideways. */
function lastInRow(cell) {
  return [...cell.parentNode.children].findLast(
    (one) => !one.hidden && one.offsetTop === cell.offsetTop,
  );
}
