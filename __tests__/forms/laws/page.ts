/** A body as a page, and what `bindForm` makes of its submit. */
import { JSDOM } from "jsdom";
import { bindForm } from "../../../src/dom";
import { OPTIONS } from "./kinds";
import { entriesIn } from "./spellings";
import { isRecord, isValue, lineOf, mapInputs, placesOf } from "./tree";

const { window } = new JSDOM("");
const { document } = window;

const input = (properties) => Object.assign(document.createElement("input"), properties);

/** jsdom has no `DataTransfer`, so a file is put into the list that stands behind `files`. */
function choose(control, { name, size, type }) {
  const inner = (wrapper) => wrapper[Object.getOwnPropertySymbols(wrapper)[0]!];
  if (name) inner(control.files).push(inner(new window.File(["x".repeat(size)], name, { type })));
  return control;
}

/** A body without the lists and objects that stand where a control has one value. */
export const fitForPage = (fields, body) =>
  mapInputs({ fields }, body, (sent, rules) =>
    isValue(rules) && rules.as !== "unknown" && (isRecord(sent) || Array.isArray(sent))
      ? "bad"
      : sent,
  );

/** A control for each entry of a sendable body, and an unticked box for each absent boolean. Under a default a page knows more than a server, so those get none. */
export function pageOf(fields, body) {
  const boxes = placesOf({ fields }, body).filter(({ rules }) => rules.as === "boolean");
  const unticked = boxes.filter(
    (box) =>
      box.value === undefined &&
      !lineOf(box).some(({ rules }) => rules.each || rules.default || rules.defaultAs),
  );
  const isBox = (name) => boxes.some(({ path }) => path.join(".") === name);
  const form = document.createElement("form");
  form.append(
    ...entriesIn(body).map(([name, value]) => {
      if (value instanceof File) return choose(input({ name, type: "file" }), value);
      const checked = value === "on" && isBox(name);
      return input({ name, type: checked ? "checkbox" : "text", value, checked });
    }),
    ...unticked.map(({ path }) => input({ name: path.join("."), type: "checkbox" })),
    document.createElement("button"),
  );
  return form;
}

/** Submits a page, and resolves to `{ errors, value }`. */
export async function submit(form, fields, options = {}) {
  document.body.replaceChildren(form);
  let binding;
  try {
    return await new Promise<{ errors; value? }>((resolve, onError) => {
      binding = bindForm(form, fields, {
        ...options,
        ...OPTIONS,
        onValid: (value) => resolve({ errors: {}, value }),
        onInvalid: (errors) => resolve({ errors }),
        onError,
      });
      form.querySelector("button").click();
    });
  } finally {
    binding?.destroy();
  }
}
