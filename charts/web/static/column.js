// "Design a column". An uploaded table stands in the place of the typed one until it is removed.

import { byId, formValues, recall, remember, setFields, startForm } from "./form.js";
import { cancel, onFile, perform, redrawing } from "./tasks.js";

let upload;
const saveStatus = byId("save-status");
const columnForm = () => ({ ...formValues(), upload });
const redraw = redrawing("column", ["section", "verdict", "details"], columnForm);

function useFile(file) {
  upload = file;
  remember("upload", upload);
  byId("typed").hidden = Boolean(upload);
  byId("close").hidden = !upload;
  byId("close").querySelector("b").textContent = upload?.name ?? "";
  cancel(saveStatus);
  redraw();
}

startForm((field) => {
  cancel(saveStatus);
  if (field.name !== "paper") redraw();
});
onFile(byId("status"), useFile);
byId("close").onclick = () => {
  useFile(null);
  byId("open").focus();
};
byId("result").onclick = ({ target }) => {
  if (!target.dataset.fields) return;
  setFields(JSON.parse(target.dataset.fields));
  byId("verdict").focus();
};
for (const task of ["column-pdf", "column-yaml", "column-table"]) {
  byId(task).onclick = () => perform(task, columnForm(), saveStatus);
}
useFile(recall("upload"));
