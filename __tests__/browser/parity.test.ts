/** The browser and `validameForm` on the native submit refuse the same fields and return the same values. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { validameForm } from "../../src";
import { launchFirefox } from "./firefox";
import { launchChromium } from "./harness";

/** Half an hour off the usual zones, so that a side which used the machine's would stand out. */
const OPTIONS = { timeZone: "Asia/Kolkata" };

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
  age: { as: "number", nullable: true },
  resident: { as: "yesNo" },
  passport: { as: "string", requiredIf: { resident: false }, min: 3 },
  ids: { split: ",", each: { as: "number" } },
  stock: { keys: { allow: "1" }, each: { as: "number", optional: true } },
};
const row = (index) =>
  `<input name="lines[${index}][sku]"><input type="number" step="any" name="lines[${index}][units]">`;
const CONTROLS = `<input name="name"><textarea name="note"></textarea>
  <input type="radio" name="kind" value="person"><input type="radio" name="kind" value="company"><input name="company.cif">
  <select name="size"><option disabled selected>Pick<option>S</select>
  <select name="colours" multiple><option>red<option>green<option>blue</select>
  <input type="checkbox" name="extras[]" value="gift"><input type="checkbox" name="extras[]" value="express">
  <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" value="1">
  <input type="date" name="from"><input type="datetime-local" name="until">${row(1)}${row(7)}<input type="file" name="receipt">
  <input name="age"><input type="radio" name="resident" value="yes"><input type="radio" name="resident" value="no">
  <input name="passport"><input name="ids"><input name="stock[52]"><input name="stock[7]"><input name="stock[x]">`;

const answers = (good: unknown[], bad: unknown[]) => ({ good, bad });
const ANSWERS = Object.entries({
  name: answers([" Eva ", "a&b=ñ"], [" "]),
  note: answers(["", "ab\ncd"], ["ab\ncde"]),
  kind: answers([["person"], ["company"]], [[]]),
  "company.cif": answers(["b-12345674"], ["B1"]),
  size: answers([["Pick"], ["S"]], []),
  colours: answers([[], ["red"], ["red", "blue"]], [["red", "green", "blue"]]),
  "extras[]": answers([[], ["gift"], ["express"], ["gift", "express"]], []),
  terms: answers([["1"]], [[]]),
  from: answers(["2027-02-01"], [""]),
  until: answers(["", "2027-02-02T09:30"], ["2027-02-01T09:30"]),
  "lines[1][sku]": answers(["A"], [""]),
  "lines[1][units]": answers(["1.500", "2"], ["0", ""]),
  "lines[7][sku]": answers([""], ["A", "B"]),
  "lines[7][units]": answers([""], ["3"]),
  receipt: answers(["", "a.pdf"], ["a.exe"]),
  age: answers(["", " ", "41"], ["old"]),
  resident: answers([["yes"], ["no"]], [[]]),
  passport: answers(["", "PAA123456", "X12"], ["P"]),
  ids: answers(["", "101", "101,102,", "7, 8"], ["101,x", "101 102"]),
  "stock[52]": answers(["3", ""], ["many"]),
  "stock[7]": answers(["0", ""], ["-"]),
  "stock[x]": answers([""], ["1"]),
});
const goodFillings = fc.record(
  Object.fromEntries(ANSWERS.map(([name, { good }]) => [name, fc.constantFrom(...good)])),
);
const faults = [
  ...ANSWERS.flatMap(([name, { bad }]) => bad.map((value) => ({ [name]: value }))),
  { kind: ["company"], "company.cif": "B1" },
  { resident: ["no"], passport: "" },
];
const seed = 20261220;
/** What is laid over good answers: each fault alone, several at once, and none. */
const spoilers = [
  ...faults.map((fault) => [fault]),
  ...fc.sample(fc.subarray(faults), { seed, numRuns: 4 }),
  ...Array(12).fill([]),
];
const FILLINGS = fc
  .sample(goodFillings, { seed, numRuns: spoilers.length })
  .map((good, index) => Object.assign({}, good, ...spoilers[index]));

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

/** Serves the form, and answers its submit with the values or with the paths that it refuses. */
async function serve(encoding: string) {
  const form = validameForm(FIELDS);
  const script = readFileSync("dist/validame.min.js");
  const server = createServer(async (request, response) => {
    const send = (type, body) =>
      response.setHeader("Content-Type", `text/${type}; charset=utf-8`).end(body);
    if (request.url === "/validame.js") return send("javascript", script);
    if (request.method !== "POST")
      return send(
        "html",
        `<!doctype html><script src="validame.js"></script>
        <form method="post" enctype="${encoding}">${CONTROLS}</form>`,
      );
    const headers = { "Content-Type": request.headers["content-type"]! };
    const body = await new Response(await buffer(request), { headers }).formData();
    const { valid, value, errors } = form.inspect(body, OPTIONS);
    send("plain", asText(valid ? value : Object.keys(errors).sort()));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

/** What the pages of Playwright and of Puppeteer have in common. */
interface Page {
  goto(url: string): Promise<unknown>;
  evaluate(script: string): Promise<unknown>;
  waitForNavigation(): Promise<unknown>;
  on(event: "pageerror", listener: (error: unknown) => void): unknown;
  on(event: "console", listener: (message: { type(): string; text(): string }) => void): unknown;
  on(event: "request", listener: (request: { url(): string }) => void): unknown;
  close(): Promise<void>;
}

describe.each([
  ["Chromium", launchChromium],
  ["Firefox", launchFirefox],
])("%s", (_name, launch) => {
  let browser: { newPage(): Promise<Page>; close(): Promise<void> };
  beforeAll(async () => {
    browser = await launch();
  }, 90_000);
  afterAll(() => browser?.close());

  test.each(["application/x-www-form-urlencoded", "multipart/form-data"])(
    "%s",
    async (encoding) => {
      const hasFiles = encoding.startsWith("multipart");
      const page = await browser.newPage();
      const server = await serve(encoding);
      const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
      const problems: unknown[] = [];
      page.on("pageerror", (error) => problems.push(error));
      page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      page.on("request", (sent) => sent.url().startsWith(origin) || problems.push(sent.url()));
      const refused = new Set<string>();
      const returned = new Set<string>();
      try {
        for (const planned of FILLINGS) {
          // Only a multipart body can carry a file.
          const filling = hasFiles ? planned : { ...planned, receipt: "" };
          await page.goto(origin);
          const inBrowser = await page.evaluate(`new Promise((done) => {
            (${fill})(${JSON.stringify(filling)});
            Validame.bindForm(document.forms[0], ${JSON.stringify(FIELDS)}, {
              ...${JSON.stringify(OPTIONS)},
              onValid: done,
              onInvalid: (errors) => done(Object.keys(errors).sort()),
            });
            document.forms[0].requestSubmit();
          }).then(${asText})`);
          await Promise.all([
            page.waitForNavigation(),
            page.evaluate("setTimeout(() => document.forms[0].submit())"),
          ]);
          const onServer = await page.evaluate("document.querySelector('pre').textContent");
          expect({ filling, result: inBrowser }).toEqual({ filling, result: onServer });
          const result = JSON.parse(String(onServer));
          if (Array.isArray(result)) result.forEach((path) => refused.add(path.split(".")[0]));
          else Object.keys(result).forEach((name) => returned.add(name));
        }
      } finally {
        // The page goes first: it may yet ask for its icon, and would log a refused connection.
        await page.close().finally(() => {
          server.closeAllConnections();
          server.close();
        });
      }
      expect(problems).toEqual([]);
      // The fillings reach both outcomes of every field that has both.
      const missing = (names) => Object.keys(FIELDS).filter((name) => !names.has(name));
      const unsent = hasFiles ? [] : ["receipt"];
      expect({ neverRefused: missing(refused), neverReturned: missing(returned) }).toEqual({
        neverRefused: ["size", "extras", ...unsent],
        neverReturned: unsent,
      });
    },
    180_000,
  );
});
