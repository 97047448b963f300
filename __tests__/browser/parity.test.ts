/** The browser and `validameForm` on the native submit refuse the same fields and return the same values. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { validameForm } from "../../src";
import { useBrowser } from "./harness";

const session = useBrowser();

const FIELDS = {
  name: { as: "string", trim: true, req: 2 },
  note: { as: "string", optional: true, max: 5 },
  kind: { as: "string", oneOf: ["person", "company"] },
  company: { when: { kind: "company" }, fields: { cif: { as: "string", allow: "cif" } } },
  size: { as: "string", default: "M" },
  colours: { each: { as: "string" }, maxItems: 2 },
  extras: { each: { as: "string" } },
  terms: { as: "boolean", req: 2 },
  from: { as: "isoDate" },
  until: { as: "date", optional: true, after: { field: "from" } },
  lines: {
    unique: "sku",
    each: {
      optional: true,
      fields: {
        sku: { as: "string", req: 2 },
        units: { as: "number", decimalMark: ".", above: 0 },
      },
    },
  },
  receipt: { optional: true, file: { accept: ".pdf" } },
};
const row = (index) =>
  `<input name="lines[${index}].sku"><input type="number" step="any" name="lines[${index}][units]">`;
const CONTROLS = `<input name="name"><textarea name="note"></textarea>
  <input type="radio" name="kind" value="person"><input type="radio" name="kind" value="company"><input name="company.cif">
  <select name="size"><option disabled selected>Pick<option>S</select>
  <select name="colours" multiple><option>red<option>green<option>blue</select>
  <input type="checkbox" name="extras[]" value="gift"><input type="checkbox" name="extras[]" value="express">
  <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1">
  <input type="date" name="from"><input type="datetime-local" name="until">${row(1)}${row(7)}<input type="file" name="receipt">`;

const mostly = (good, bad) =>
  fc.oneof({ arbitrary: fc.constantFrom(...good), weight: 12 }, fc.constantFrom(...bad));
const fillings = fc.record({
  name: mostly([" Eva ", "a&b=ñ"], [" "]),
  note: mostly(["", "ab\ncd"], ["ab\ncde"]),
  kind: mostly([["person"], ["company"]], [[]]),
  "company.cif": mostly(["b-12345674"], ["B1"]),
  size: fc.constantFrom(["Pick"], ["S"]),
  colours: mostly([[], ["red"], ["red", "blue"]], [["red", "green", "blue"]]),
  "extras[]": fc.subarray(["gift", "express"]),
  terms: mostly([["1"]], [[]]),
  from: mostly(["2027-02-01"], [""]),
  until: mostly(["", "2027-02-02T09:30"], ["2027-02-01T09:30"]),
  "lines[1].sku": mostly(["A"], [""]),
  "lines[1][units]": mostly(["1.500", "2"], ["0", ""]),
  "lines[7].sku": mostly([""], ["A", "B"]),
  "lines[7][units]": mostly([""], ["3"]),
  receipt: mostly(["", "a.pdf"], ["a.exe"]),
});

/** Runs in the page. */
function fill(filling) {
  for (const control of Array.from(document.forms[0].elements) as HTMLInputElement[]) {
    const value = filling[control.name];
    if (control.type === "file") {
      const transfer = new DataTransfer();
      if (value) transfer.items.add(new File(["x"], value));
      control.files = transfer.files;
    } else if (control instanceof HTMLSelectElement) {
      for (const option of Array.from(control.options))
        option.selected = value.includes(option.value);
    } else if (!Array.isArray(value)) control.value = value;
    else if (control.type !== "hidden") control.checked = value.includes(control.value);
  }
}
const asText = (result) =>
  JSON.stringify(result, (key, value) => (key === "receipt" && value?.name) || value);

test.each(["application/x-www-form-urlencoded", "multipart/form-data"])(
  "%s",
  async (encoding) => {
    const form = validameForm(FIELDS);
    const server = createServer(async (request, response) => {
      response.setHeader(
        "Content-Type",
        `text/${request.method === "POST" ? "plain" : "html"}; charset=utf-8`,
      );
      if (request.method !== "POST")
        return response.end(`<form method="post" enctype="${encoding}">${CONTROLS}</form>`);
      const headers = { "Content-Type": request.headers["content-type"]! };
      const { valid, value, errors } = form.inspect(
        await new Response(await buffer(request), { headers }).formData(),
      );
      response.end(asText(valid ? value : Object.keys(errors).sort()));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const { page } = session;
    const demo = session.origin;
    session.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const kinds = new Set();
    try {
      for (const filling of fc.sample(fillings, { seed: 20261220, numRuns: 30 })) {
        await page.goto(session.origin);
        await page.addScriptTag({ content: readFileSync("dist/validame.min.js", "utf8") });
        // Only a multipart body can carry a file.
        await page.evaluate(
          fill,
          encoding.startsWith("multipart") ? filling : { ...filling, receipt: "" },
        );
        const inBrowser = await page.evaluate(`new Promise((done) => {
        const options = { onValid: done, onInvalid: (errors) => done(Object.keys(errors).sort()) };
        Validame.bindForm(document.forms[0], ${JSON.stringify(FIELDS)}, options);
        document.forms[0].requestSubmit();
      }).then(${asText})`);
        await Promise.all([
          page.waitForEvent("load"),
          page.evaluate("setTimeout(() => document.forms[0].submit())"),
        ]);
        expect(await page.textContent("pre")).toBe(inBrowser);
        kinds.add(String(inBrowser)[0]);
      }
    } finally {
      session.origin = demo;
      server.closeAllConnections();
      server.close();
    }
    expect(kinds.size).toBe(2);
  },
  120_000,
);
