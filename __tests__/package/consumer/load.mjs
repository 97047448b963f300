// Loads the installed package by `import` and by `require`, under the name given as an argument.
import assert from "node:assert/strict";
import { createRequire } from "node:module";

const name = process.argv[2];
const require = createRequire(import.meta.url);
const imported = await import(name);
const required = require(name);

for (const key of Object.keys(required)) assert.equal(imported[key], required[key], key);
assert.equal(imported.default.validame, required.validame);
for (const entry of ["dom", "core", "core/dom", "sets", "catalogue", "json-schema"]) {
  const [esm, common] = [await import(`${name}/${entry}`), require(`${name}/${entry}`)];
  for (const key of Object.keys(common)) assert.equal(esm[key], common[key], `${entry}: ${key}`);
}
assert.equal(require(`${name}/core`).validameConfig, imported.validameConfig);
assert.equal(
  require(`${name}/json-schema`).toJsonSchema(imported.validameField({ min: 2 })).minLength,
  2,
);

required.validameConfig.language = "en";
assert.equal(
  imported.validame("Dog", { min: 4 }),
  "It should have 4 minimum characters but it has 3.",
);
assert.throws(() => imported.validame("", { typo: 1 }), required.ValidameConfigError);

imported.validameUtils.addLocale((await import(`${name}/locales/ca`)).ca);
required.validameUtils.addLocale(require(`${name}/locales/fr`).fr);
assert.equal(required.validame("", { req: 2 }, { language: "ca" }), "No pot estar buit.");
assert.equal(
  imported.validame("", { req: 2 }, { language: "fr" }),
  "Ce champ ne peut pas être vide.",
);
