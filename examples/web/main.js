import { validameConfig, validameUtils } from "/dist/index.mjs";
import { showCode } from "./code.js";
import { binding as order } from "./order.js";
import { showReport } from "./playground.js";
import { binding as signup } from "./signup.js";
import { TEXTS } from "./texts.mjs";

const select = document.querySelector("#language");
const tags = Array.from(select.options, ({ value }) => value);

async function showLanguage() {
  const tag = select.value;
  validameUtils.addLocale((await import(`/dist/locales/${tag}.mjs`))[tag]);
  if (tag !== select.value) return;
  validameConfig.language = tag;
  document.documentElement.lang = tag;
  for (const element of document.querySelectorAll("[data-text]"))
    element.textContent = TEXTS[element.dataset.text][tag];
  signup.refresh();
  order.refresh();
  showReport();
}

for (const code of document.querySelectorAll("[data-code]")) showCode(code, code.textContent);
for (const source of document.querySelectorAll("[data-source]")) {
  fetch(source.dataset.source).then(async (response) => showCode(source, await response.text()));
}

select.value =
  navigator.languages.map((tag) => tag.split("-")[0]).find((tag) => tags.includes(tag)) ?? "en";
select.addEventListener("change", showLanguage);
await showLanguage();
