import { bindForm } from "/dist/dom.mjs";
import { validameConfig } from "/dist/index.mjs";
import { fields } from "./order-fields.mjs";

const part = (id) => document.getElementById(id);
const form = part("order");
let rowsAdded = 0;

/** A removed row leaves a gap in the indexes, which is fine. */
function addRow() {
  const row = part("lines").appendChild(part("row").firstElementChild.cloneNode(true));
  const index = rowsAdded++;
  for (const input of row.querySelectorAll("input"))
    input.name = `lines[${index}][${input.dataset.name}]`;
  row.querySelector("button").addEventListener("click", () => {
    row.remove();
    part("add-row").focus();
  });
  return row;
}

export const binding = bindForm(form, fields, {
  summary: part("order-summary"),
  async onValid(_values, { formData }) {
    const headers = { "Accept-Language": validameConfig.language };
    const response = await fetch("/order", { method: "POST", body: formData, headers });
    const { value, errors } = await response.json();
    if (errors) return binding.setErrors(errors);
    part("order-values").textContent = JSON.stringify(value, null, 2);
    part("order-result").hidden = false;
    part("order-result").scrollIntoView({ block: "nearest" });
  },
});

function showChoices() {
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
  showChoices();
}

form.addEventListener("input", showChoices);
part("add-row").addEventListener("click", () => addRow().querySelector("input").focus());
part("order-sample").addEventListener("click", fillSample);
addRow();
showChoices();
