import { validameConfig, validameField } from "/dist/index.mjs";
import { ARGUMENTS } from "./arguments.js";

const PRESETS = {
  IBAN: ["iban es91 2100 0418 4502 0005 1332", { allow: "iban" }],
  Aa: ["maría  jos3é", { singleSpaces: true, capitalized: true, allow: "letter _" }],
  DNI: ["12.345.678-A", { req: 2, allow: "dni" }],
  "dd/MM/yyyy": ["1-2-2024", { date: "dd/MM/yyyy" }],
  "€": ["1.500 €", { as: "number", maxValue: 1000 }],
};

const part = (id) => document.getElementById(id);
const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
let suggestion;

/** The text as nodes, with each stretch that a range covers in a `<mark>`. */
function underline(text, ranges) {
  const nodes = [];
  let done = 0;
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    if (end <= done) continue;
    nodes.push(text.slice(done, start), element("mark", text.slice(Math.max(start, done), end)));
    done = end;
  }
  return [...nodes, text.slice(done)];
}

export function showReport() {
  const { value } = part("value");
  let report;
  try {
    report = validameField(JSON.parse(part("rules").value)).inspect(value);
    part("rules-error").textContent = "";
  } catch (error) {
    part("rules-error").textContent = error.message;
  }
  part("rules").setAttribute("aria-invalid", !report);
  part("report").hidden = !report;
  if (!report) return;

  const messages = report.valid ? ["✓"] : report.issues.map(({ message }) => message);
  part("messages").className = report.valid ? "valid" : "";
  part("messages").replaceChildren(...messages.map((message) => element("li", message)));
  part("underlined").replaceChildren(
    ...underline(
      value,
      report.issues.flatMap(({ ranges }) => ranges),
    ),
  );
  part("cleaned").textContent =
    typeof report.value === "object" ? JSON.stringify(report.value) : (report.value ?? "—");
  suggestion = report.suggestion;
  part("suggestion").textContent = `→ ${suggestion || "“”"}`;
  part("suggestion").hidden = suggestion === undefined;
  part("no-suggestion").hidden = suggestion !== undefined;
}

function load([value, rules]) {
  part("value").value = value;
  part("rules").value = JSON.stringify(rules, null, 2);
  showReport();
}

/** These act on the rules after them. */
const GO_FIRST = ["optional", "trim"];

/** Adds a key to the rule set. One that is no JSON stays as it was typed, to be mended first. */
function add(name, argument) {
  let rules;
  try {
    rules = JSON.parse(part("rules").value.trim() || "{}");
  } catch {
    return part("rules").focus();
  }
  const first = GO_FIRST.includes(name) && { [name]: argument };
  load([part("value").value, { ...first, ...rules, [name]: argument }]);
}

const addButton = (list, title, action) =>
  part(list).appendChild(element("button", title)).addEventListener("click", action);

for (const [title, preset] of Object.entries(PRESETS))
  addButton("presets", title, () => load(preset));
for (const name of Object.keys(validameConfig.rules)) {
  // A rule that needs another field is listed, and has nothing to be tried on here.
  if (name in ARGUMENTS) addButton("rule-list", name, () => add(name, ARGUMENTS[name]));
  else part("rule-list").append(element("code", name));
}
for (const allow of Object.keys(validameConfig.symbols))
  addButton("symbol-list", allow, () => add("allow", allow));
part("value").addEventListener("input", showReport);
part("rules").addEventListener("input", showReport);
part("suggestion").addEventListener("click", () => {
  part("value").value = suggestion;
  // The button is about to be hidden, and must not take the focus with it.
  part("value").focus();
  showReport();
});
load(PRESETS.IBAN);
