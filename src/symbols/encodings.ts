import type { FormatDefinition } from "../engine/types";

export const BASE64 = /^[A-Za-z\d+/]+={0,2}$/;
export const BINARY = /^[01]+$/;
export const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

/** Padded standard base64. */
export const base64: FormatDefinition = {
  name: "base64",
  check: (text) => (text.length % 4 === 0 && BASE64.test(text) ? undefined : "invalid"),
};

export const binary: FormatDefinition = {
  name: "binary",
  check: (text) => (BINARY.test(text) ? undefined : "invalid"),
};

/** A UUID of any version, in its hex-and-dash form. */
export const uuid: FormatDefinition = {
  name: "uuid",
  check: (text) => (text.length === 36 && UUID.test(text) ? undefined : "invalid"),
};
