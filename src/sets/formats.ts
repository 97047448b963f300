/** International identifiers, links and encodings. */
import { formatEntry } from "../engine/entries";
import * as symbols from "../symbols";

export const iban = /* @__PURE__ */ formatEntry(symbols.iban);
export const card = /* @__PURE__ */ formatEntry(symbols.card);
export const phone = /* @__PURE__ */ formatEntry(symbols.phone);
export const website = /* @__PURE__ */ formatEntry(symbols.website);
export const url = /* @__PURE__ */ formatEntry(symbols.url);
export const http = /* @__PURE__ */ formatEntry(symbols.http);
export const https = /* @__PURE__ */ formatEntry(symbols.https);
export const www = /* @__PURE__ */ formatEntry(symbols.www);
export const ip = /* @__PURE__ */ formatEntry(symbols.ip);
export const ipv4 = /* @__PURE__ */ formatEntry(symbols.ipv4);
export const ipv6 = /* @__PURE__ */ formatEntry(symbols.ipv6);
export const base64 = /* @__PURE__ */ formatEntry(symbols.base64);
export const binary = /* @__PURE__ */ formatEntry(symbols.binary);
export const uuid = /* @__PURE__ */ formatEntry(symbols.uuid);
