// `core` starts empty, and shares its registry with a main entry that is loaded later.
import assert from "node:assert/strict";
import { req } from "validame-ts/catalogue";
import { validame, validameConfig, validameUtils } from "validame-ts/core";
import { es } from "validame-ts/locales/es";
import { basics, spain } from "validame-ts/sets";

assert.deepEqual(validameConfig.rules, {});
validameUtils.register({ rules: { req }, locales: [es] });
assert.equal(validame("", { req: 2 }), "No puede estar vacío.");

validameUtils.register(basics, spain);
assert.match(validame("12345678A", { allow: "dni" }, { language: "en" }), /^The letter/);
assert.throws(() => validame("", { allow: "iban" }), /formats/);

await import("validame-ts");
assert.equal(validame("DE89370400440532013000", { allow: "iban" }), "");
