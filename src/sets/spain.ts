/** The Spanish identifiers. */
import { formatEntry } from "../engine/entries";
import * as symbols from "../symbols";

export const dni = /* @__PURE__ */ formatEntry(symbols.dni);
export const nie = /* @__PURE__ */ formatEntry(symbols.nie);
export const cif = /* @__PURE__ */ formatEntry(symbols.cif);
export const nif = /* @__PURE__ */ formatEntry(symbols.nif);
export const ibanEs = /* @__PURE__ */ formatEntry(symbols.ibanEs);
export const phoneEs = /* @__PURE__ */ formatEntry(symbols.phoneEs);
export const mobileEs = /* @__PURE__ */ formatEntry(symbols.mobileEs);
export const costlessPrefixEs = /* @__PURE__ */ formatEntry(symbols.costlessPrefixEs);
export const postalCodeEs = /* @__PURE__ */ formatEntry(symbols.postalCodeEs);
export const nssEs = /* @__PURE__ */ formatEntry(symbols.nssEs);
export const plateEs = /* @__PURE__ */ formatEntry(symbols.plateEs);
export const cupsEs = /* @__PURE__ */ formatEntry(symbols.cupsEs);
