import { bindForm } from "/dist/dom.mjs";
import { fields } from "./order-fields.mjs";
import { TEXTS } from "./texts.mjs";

const part = (id) => document.getElementById(id);
const form = part("order");
let rowsAdded = 0;
/** Counts the changes to the order. An answer is about the order as it was sent. */
let edits = 0;

/** A removed row leaves a gap in the indexes, which is fine. */
function addRow() {
  const row = part("lines").appendChild(part("row").firstElementChild.cloneNode(true));
  const index = rowsAdded++;
  for (const input of row.querySelectorAll("input"))
    input.name = `lines[${index}][${input.dataset.name}]`;
  row.querySelector("button").addEventListener("click", (event) => {
    // The second click of a double click lands on the row that has moved up.
    if (event.detail > 1) return;
    row.remove();
    showEdited();
    part("add-row").focus();
  });
  return row;
}

/** Gives the server's `{ value }` or `{ errors }`. Only a 422 has errors about the fields. */
async function send(formData) {
  try {
    const response = await fetch("/order", { method: "POST", body: formData });
    if (response.ok || response.status === 422) return await response.json();
  } catch {
    // The person is told below.
  }
  return { errors: { "": TEXTS.notSent } };
}

export const binding = bindForm(form, fields, {
  summary: part("order-summary"),
  async onValid(_values, { formData }) {
    const editsWhenSent = edits;
    part("order-result").hidden = true;
    const { value, errors = {} } = await send(formData);
    if (edits !== editsWhenSent && !errors[""]) return;
    binding.setErrors(errors);
    if (!value) return;
    part("order-values").textContent = JSON.stringify(value, null, 2);
    part("order-result").hidden = false;
    part("order-result").scrollIntoView({ block: "nearest" });
  },
});

function showEdited() {
  edits++;
  part("company").hidden = form.elements.kind.value !== "company";
  part("order-result").hidden = true;
}

function inDays(days) {
  const date = new Date();
  date.setDate(date.getDate() + days);
  return `${date.getDate()}/${date.getMonth() + 1}/${date.getFullYear()}`;
}

function fillSample() {
  form.reset();
  part("lines").replaceChildren();
  for (const line of [
    ["a-1", "1.234,50 €"],
    ["b-2", "12'50"],
  ]) {
    addRow()
      .querySelectorAll("input")
      .forEach((input, column) => (input.value = line[column]));
  }
  const sample = {
    kind: "company",
    "company.name": "Ejemplo, S. L.",
    "company.cif": "b-12345674",
    from: inDays(1),
    until: inDays(8),
  };
  for (const [name, value] of Object.entries(sample)) form.elements[name].value = value;
  form.elements.terms.checked = true;
  showEdited();
}

form.addEventListener("input", showEdited);
// Back may load the page anew, and put the old choices back with no event.
window.addEventListener("pageshow", () => setTimeout(showEdited));
part("add-row").addEventListener("click", () => {
  addRow().querySelector("input").focus();
  showEdited();
});
part("order-sample").addEventListener("click", fillSample);
addRow();
showEdited();
