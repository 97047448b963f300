// `core` starts empty, and shares its registry with a main entry that is loaded later.
import assert from "node:assert/strict";
import { req } from "validame-ts/catalogue";
import { validame, validameConfig, validameUtils } from "validame-ts/core";
import { es } from "validame-ts/locales/es";

assert.deepEqual(validameConfig.rules, {});
validameUtils.register({ rules: { req }, locales: [es] });
assert.equal(validame("", { req: 2 }), "No puede estar vacío.");

await import("validame-ts");
assert.equal(validame("12345678Z", { allow: "dni" }), "");
