import { bindForm } from "/dist/dom.mjs";
import { validame } from "/dist/index.mjs";
import { fields } from "./signup-fields.mjs";

const SAMPLE = {
  name: "Begoña Ejemplo ",
  taxId: "12.345.678-z",
  email: "begona@example.com",
  mobile: "+34 600 12 34 56",
  postalCode: "28 001",
  birthDate: "29/02/1992",
  iban: "ES91 2100 0418 4502 0005 1332",
  user: "begona",
  password: "Ñandú2468",
  repeat: "Ñandú2468",
};

const form = document.querySelector("#signup");
const result = document.querySelector("#result");

export const binding = bindForm(form, fields, {
  onValid(values) {
    const hidden = "•".repeat(8);
    document.querySelector("#values").textContent = JSON.stringify(
      { ...values, password: hidden, repeat: hidden },
      null,
      2,
    );
    result.hidden = false;
    result.scrollIntoView({ block: "nearest" });
  },
});

const NEEDS = {
  length: { min: 8 },
  upper: { password: [1, 0, 0] },
  lower: { password: [0, 1, 0] },
  digit: { password: [0, 0, 1] },
};

function showNeeds(password) {
  for (const item of document.querySelectorAll("[data-need]")) {
    item.classList.toggle("met", !validame(password, NEEDS[item.dataset.need]));
  }
}

form.addEventListener("input", () => showNeeds(form.elements.password.value));
form.addEventListener("reset", () => showNeeds(""));
for (const type of ["input", "reset"]) form.addEventListener(type, () => (result.hidden = true));

document.querySelector("#sample").addEventListener("click", () => {
  form.reset();
  for (const [name, value] of Object.entries(SAMPLE)) form.elements[name].value = value;
  showNeeds(SAMPLE.password);
});
