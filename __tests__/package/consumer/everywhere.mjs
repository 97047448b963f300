// One program for every runtime: each entry point, a custom rule, and a form with an upload.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import library, {
  validame,
  validameConfig,
  validameForm,
  validameUtils,
  validameValue,
} from "validame-ts";
import defaultRule, { req } from "validame-ts/catalogue";
import { validameConfig as configOfCore } from "validame-ts/core";
import { bindForm as bindOfCore } from "validame-ts/core/dom";
import { bindForm } from "validame-ts/dom";
import { toJsonSchema } from "validame-ts/json-schema";
import { ca } from "validame-ts/locales/ca";
import { basics } from "validame-ts/sets";

const required = createRequire(import.meta.url)("validame-ts");
for (const config of [configOfCore, library.validameConfig, required.validameConfig])
  assert.equal(config, validameConfig);
for (const entry of [req, basics.rules.req]) assert.equal(entry, validameConfig.rules.req);
assert.equal(defaultRule, validameConfig.rules.default);
assert.deepEqual([typeof bindForm, typeof bindOfCore], ["function", "function"]);

validameUtils.addLocale(ca);
assert.equal(validame("", { req: 2 }, { language: "ca" }), "No pot estar buit.");
validameConfig.rules.multipleOf = validameUtils.createRule((n, lot) => n % lot === 0, "No.", {
  as: "number",
});
assert.equal(validameValue("$1,500.00 MXN", { as: "number", multipleOf: 6 }).value, 1500);

const claim = validameForm({
  units: { as: "number", multipleOf: 6 },
  receipt: { file: { accept: "text/plain" } },
  photo: { optional: true, file: true },
  annexes: { each: { file: true } },
});
assert.equal(toJsonSchema(claim).type, "object");

/** A request as a browser writes it, read by the runtime's own decoder. An untouched input has no file name. */
function posted(units, fileName) {
  const part = (head, content) =>
    `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;
  const file = (name, given) =>
    part(
      `name="${name}"; filename="${given}"\r\nContent-Type: ${given ? "text/plain" : "application/octet-stream"}`,
      given && "text",
    );
  const body = `${part('name="units"', units)}${file("receipt", fileName)}${file("photo", "")}${file("annexes", "")}--b--\r\n`;
  return new Response(body, {
    headers: { "Content-Type": "multipart/form-data; boundary=b" },
  }).formData();
}

const { receipt, ...rest } = claim.assert(await posted("12", "a.txt"));
assert.deepEqual(
  [receipt.name, await receipt.text(), rest],
  ["a.txt", "text", { units: 12, annexes: [] }],
);
assert.deepEqual(claim(await posted("7", "")), { units: "No.", receipt: "No puede estar vacío." });
assert.deepEqual(claim({ units: 6, receipt: new Blob(["x"]) }), {
  receipt: "Debe ser un archivo.",
});
