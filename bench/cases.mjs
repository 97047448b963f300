/**
 * A case for every rule and symbol: a rule set, a valid and an invalid value, and the same demand in
 * the terms of `peers.mjs` where a peer can express it. `old` marks what validame 4.0.3 has too.
 */
import * as make from "./values.mjs";

const { LOWER, digits, pick, random, text, typed, word, words } = make;

/** @param rules The source of the literal, so that an inline call can pass a fresh one each time. */
const one = (rules, valid, invalid, peer, old = false) => ({ rules, valid, invalid, peer, old });
const old = (rules, valid, invalid, peer) => one(rules, valid, invalid, peer, true);
const allow = (name) => `{ allow: ${JSON.stringify(name)} }`;

const empty = () => "";
const upper = () => word().toUpperCase();
const count = (from, below) => () => String(from + random(below - from));
const SIZES = ["S", "M", "L", "XL"];
const RESERVED = ["admin", "root"];
const PASSWORD = [/[a-z]/, /[A-Z]/, /\d/];

const PAST = () => make.isoDate(1950, 50);
const FUTURE = () => make.isoDate(2100, 50);

export const RULES = {
  req: old("{ req: 2 }", word, empty, { min: 1 }),
  min: old("{ min: 4 }", word, () => text(LOWER, 3), { min: 4 }),
  max: old("{ max: 12 }", word, () => text(LOWER, 13 + random(5)), { max: 12 }),
  minMax: old("{ minMax: 10 }", () => text(LOWER, 10), word, { min: 10, max: 10 }),
  allow: old(allow("a A 1"), make.userName, () => `${word()}!`, { patterns: [/^[a-zA-Z\d]*$/] }),
  allowOr: old(
    '{ allowOr: "dni cif" }',
    () => pick([make.dni, make.cif])(),
    () => make.mistyped(make.dni()),
  ),
  password: old(
    "{ password: [1, 1, 1] }",
    () => `A${word()}${digits(2)}`,
    () => `A${word()}`,
    { patterns: PASSWORD },
  ),
  passWith: old('{ passWith: ["admin", "root"], min: 12 }', () => pick(RESERVED), word),
  failWith: old('{ failWith: ["admin", "root"], min: 3 }', word, () => pick(RESERVED), {
    min: 3,
    noneOf: RESERVED,
  }),
  optional: one(
    "{ optional: true, min: 4 }",
    () => pick([empty, word])(),
    () => text(LOWER, 3),
    { patterns: [/^$|^.{4}/] },
  ),
  trim: one(
    "{ trim: true, min: 4 }",
    () => word() + pick(["", " "]),
    () => ` ${text(LOWER, 3)} `,
    { trim: true, min: 4 },
  ),
  notBlank: one("{ notBlank: true }", word, () => " ".repeat(random(4)), { patterns: [/\S/] }),
  disallow: one('{ disallow: "1 [<>]" }', word, () => `${word()}<`, { patterns: [/^[^\d<>]*$/] }),
  contain: one(
    '{ contain: "A 1" }',
    () => `${word()}A1`,
    () => `${word()}A`,
    { patterns: PASSWORD.slice(1) },
  ),
  oneOf: one(`{ oneOf: ${JSON.stringify(SIZES)} }`, () => pick(SIZES), word, { oneOf: SIZES }),
  equals: one('{ equals: "delete" }', () => "delete", upper, { oneOf: ["delete"] }),
  match: one("{ match: /^[A-Z]{2}\\d{6}$/ }", () => `AB${digits(6)}`, word, {
    patterns: [/^[A-Z]{2}\d{6}$/],
  }),
  notMatch: one("{ notMatch: /\\d/ }", word, () => `${word()}1`, { patterns: [/^\D*$/] }),
  mask: one(
    '{ mask: "xxx-xxxx" }',
    () => `${digits(3)}-${digits(4)}`,
    () => digits(7),
    { patterns: [/^\d{3}-\d{4}$/] },
  ),
  startsWith: one('{ startsWith: "SAVE-" }', () => `SAVE-${digits(4)}`, word, {
    patterns: [/^SAVE-/],
  }),
  endsWith: one('{ endsWith: ".pdf" }', () => `${word()}.pdf`, word, { patterns: [/\.pdf$/] }),
  includes: one('{ includes: "@" }', make.email, word, { patterns: [/@/] }),
  minWords: one("{ minWords: 2 }", () => words(3), word, { patterns: [/\S\s+\S/] }),
  maxWords: one(
    "{ maxWords: 3 }",
    () => words(3),
    () => words(4),
    { patterns: [/^\s*(?:\S+(?:\s+|$)){0,3}$/] },
  ),
  singleSpaces: one(
    "{ singleSpaces: true }",
    () => words(3),
    () => `${word()}  ${word()}`,
    { patterns: [/^(?:[^ ]+(?: |$))*$/] },
  ),
  capitalized: one("{ capitalized: true }", make.fullName, () => `Eva ${word()}`, {
    patterns: [/^(?!.*(?:^|\s)\p{Ll})/u],
  }),
  maxRepeat: one(
    "{ maxRepeat: 2 }",
    () => [...word()].join("-"),
    () => `${word()}aaa`,
    { patterns: [/^(?!.*(.)\1\1)/] },
  ),
  noSequence: one(
    "{ noSequence: 4 }",
    () => text("aeimqu159", 10),
    () => `${word()}1234`,
  ),
  minValue: one("{ minValue: 500 }", count(500, 2000), count(1, 500), { number: { min: 500 } }),
  maxValue: one("{ maxValue: 500 }", count(1, 500), count(501, 2000), { number: { max: 500 } }),
  decimalMark: one(
    '{ decimalMark: ",", maxValue: 500 }',
    () => `${random(500)},${digits(2)}`,
    () => `1.${digits(3)},50`,
  ),
  date: one(
    '{ date: "yyyy-MM-dd" }',
    () => make.isoDate(1950, 70),
    () => `${1950 + random(70)}-13-01`,
    { format: "date" },
  ),
  minAge: one("{ minAge: 18 }", PAST, FUTURE),
  maxAge: one(
    "{ maxAge: 60 }",
    () => make.isoDate(2005, 15),
    () => make.isoDate(1910, 40),
  ),
  past: one("{ past: true }", PAST, FUTURE),
  future: one("{ future: true }", FUTURE, PAST),
  notExpired: one(
    '{ date: "MM/yy", notExpired: true }',
    () => `0${1 + random(9)}/${60 + random(30)}`,
    () => `0${1 + random(9)}/1${random(9)}`,
  ),
  check: one('{ check: (value) => value.length > 12 && "Too long." }', word, () => words(3), {
    refine: (value) => value.length <= 12,
  }),
  as: one('{ as: "number" }', count(1, 999), word, { number: {} }),
  default: one(
    '{ default: "none", min: 4 }',
    () => pick([empty, word])(),
    () => text(LOWER, 3),
  ),
  label: one('{ label: "Name", min: 4, messages: { min: "_%label is short." } }', word, () =>
    text(LOWER, 3),
  ),
  lowerCase: one('{ lowerCase: true, allow: "a" }', upper, () => `${upper()}1`),
  upperCase: one('{ upperCase: true, allow: "A" }', word, () => `${word()}1`),
  above: one("{ above: 499 }", count(500, 2000), count(1, 500), { number: { min: 500 } }),
  below: one("{ below: 501 }", count(1, 500), count(501, 2000), { number: { max: 500 } }),
  maxDecimals: one(
    "{ maxDecimals: 2 }",
    () => `${random(99)}.${digits(2)}`,
    () => `0.${digits(3)}1`,
    { patterns: [/^\d+(?:\.\d\d?)?$/] },
  ),
  minDate: one('{ minDate: "today" }', FUTURE, PAST),
  maxDate: one('{ maxDate: "2050-01-01" }', PAST, FUTURE),
  after: one('{ after: "2050-01-01" }', FUTURE, PAST),
  before: one('{ before: "today" }', PAST, FUTURE),
};

const holding = (value) => () => ({ a: value() });
const tags = (length) => holding(() => Array.from({ length }, (_, index) => word() + index));
const upload = (name) => () => ({ file: new File(["x"], name) });

/** Rules that need a form. Each case has a field map in the place of a rule set. */
export const FORM_RULES = {
  fields: one(
    "{ a: { fields: { b: { min: 4 } } } }",
    holding(() => ({ b: word() })),
    holding(() => ({ b: "x" })),
    { fields: { a: { fields: { b: { min: 4 } } } } },
  ),
  each: one(
    "{ a: { each: { min: 4 } } }",
    tags(3),
    holding(() => [word(), "x"]),
    { fields: { a: { each: { min: 4 }, min: 0 } } },
  ),
  minItems: one("{ a: { minItems: 2, each: {} } }", tags(3), tags(1), {
    fields: { a: { each: {}, min: 2 } },
  }),
  maxItems: one("{ a: { maxItems: 3, each: {} } }", tags(3), tags(4)),
  unique: one(
    "{ a: { unique: true, each: {} } }",
    tags(3),
    holding((a = word()) => [a, a]),
  ),
  file: one('{ file: { file: { accept: ".pdf", maxSize: 9 } } }', upload("a.pdf"), upload("a.exe")),
  when: one(
    '{ a: {}, b: { when: { a: "on" }, req: 2 } }',
    () => ({ a: "on", b: word() }),
    () => ({ a: "on" }),
  ),
  requiredIf: one(
    '{ a: {}, b: { requiredIf: "a" } }',
    () => ({ a: "on", b: word() }),
    () => ({ a: "on" }),
  ),
  nullable: one(
    "{ a: { nullable: true, min: 4 } }",
    () => ({ a: null }),
    holding(() => "x"),
  ),
  transform: one(
    "{ a: { min: 4, transform: (text) => text.length } }",
    holding(word),
    holding(() => "x"),
  ),
  split: one(
    '{ a: { split: ",", each: { min: 4 } } }',
    holding(() => `${word()},${word()}`),
    holding(() => `${word()},x`),
  ),
  keys: one(
    "{ a: { keys: { min: 4 }, each: {} } }",
    holding(() => ({ [word()]: "x" })),
    holding(() => ({ x: "x" })),
  ),
  sameAs: one(
    '{ a: {}, b: { sameAs: "a" } }',
    (a = word()) => ({ a, b: a }),
    () => ({ a: word(), b: upper() }),
  ),
};

const chars = (name, alphabet, pattern, isOld) =>
  one(
    allow(name),
    () => text(alphabet, 4 + random(8)),
    () => `${text(alphabet, 4 + random(8))}\0`,
    { patterns: [pattern] },
    isOld,
  );

/** 4.0.3 takes the canonical form alone, so it is timed on a case of its own. */
const identifier = (name, canonical, layout, peer, spoil = make.mistyped) =>
  one(
    allow(name),
    () => typed(canonical(), layout),
    () => typed(spoil(canonical()), layout),
    peer,
  );

const format = (name, valid, invalid, peer) => one(allow(name), valid, invalid, peer);
const link = (name, start, peer) =>
  format(
    name,
    () => `${start}${word()}.example.com/${word()}`,
    () => `${start}${word()} example.com`,
    peer,
  );

const phone = () => `9${digits(8)}`;
const mobile = () => `6${digits(8)}`;
const postalCode = () => `28${digits(3)}`;
const shorter = (value) => value.slice(0, -1);
const IBAN = "xxxx xxxx xxxx xxxx xxxx xxxx";
const time12 = () => `${make.clock(12)} pm`;
const amount = () => `${1 + random(999)}.${digits(3)},${digits(2)}`;

export const SYMBOLS = {
  a: chars("a", LOWER, /^[a-z]*$/, true),
  A: chars("A", LOWER.toUpperCase(), /^[A-Z]*$/, true),
  aA: chars("aA", "abcdeABCDE", /^[a-zA-Z]*$/, true),
  1: chars("1", make.DIGITS, /^\d*$/, true),
  2: chars("2", "0123456789.,", /^[\d.,]*$/, true),
  _: chars("_", " \t\n", /^\s*$/, true),
  "!": chars("!", "!?@#%&", /^[ºª\\!|"@·#€$%&¬/()=?'¿¡^`[+\]´,{}_<>~-]*$/, true),
  ñ: chars("ñ", "áéíóúñ", /^[áéíóúñ']*$/, true),
  Ñ: chars("Ñ", "ÁÉÍÓÚÑ", /^[ÁÉÍÓÚÑ']*$/, true),
  ñÑ: chars("ñÑ", "áéñÁÉÑ", /^[áéíóúñÁÉÍÓÚÑ']*$/, true),
  letter: chars("letter", "abcñéяΩ", /^[\p{L}\p{M}]*$/u),
  latin: chars("latin", "abcñéüł", /^[\p{sc=Latin}\p{M}]*$/u),
  punct: chars("punct", ".,;¿?“”", /^\p{P}*$/u),
  currency: chars("currency", "€$£¥", /^\p{Sc}*$/u),
  sign: chars("sign", "+=©→", /^[\p{Sm}\p{Sk}\p{So}]*$/u),
  dni: identifier("dni", make.dni, "xx.xxx.xxx-x"),
  nie: identifier("nie", make.nie, "x-xxxxxxx-x"),
  cif: identifier("cif", make.cif, "x-xxxxxxxx"),
  nif: identifier("nif", () => pick([make.dni, make.nie, make.cif])(), "xxxxxxxx-x"),
  ibanEs: identifier("ibanEs", make.iban, IBAN, { format: "iban" }),
  iban: identifier("iban", make.iban, IBAN, { format: "iban" }),
  card: identifier("card", make.card, "xxxx xxxx xxxx xxxx", { format: "card" }),
  phoneEs: identifier(
    "phoneEs",
    phone,
    "xx xxx xx xx",
    { patterns: [/^(?:\+34 ?)?[6-9](?: ?\d){8}$/] },
    shorter,
  ),
  mobileEs: identifier(
    "mobileEs",
    mobile,
    "+34 xxx xx xx xx",
    { patterns: [/^(?:\+34 ?)?[67](?: ?\d){8}$/] },
    shorter,
  ),
  costlessPrefixEs: old(allow("costlessPrefixEs"), mobile, () => `902${digits(6)}`, {
    patterns: [/^(?!80[367]|90[1257])/],
  }),
  postalCodeEs: identifier(
    "postalCodeEs",
    postalCode,
    "xx xxx",
    { patterns: [/^(?:0[1-9]|[1-4]\d|5[0-2]) ?\d{3}$/] },
    shorter,
  ),
  nssEs: identifier("nssEs", make.nss, "xx/xxxxxxxx/xx"),
  plateEs: identifier(
    "plateEs",
    () => digits(4) + text("BCDFG", 3),
    "xxxx xxx",
    { patterns: [/^\d{4} ?[B-DF-HJ-NPR-TV-Zb-df-hj-npr-tv-z]{3}$/] },
    shorter,
  ),
  cupsEs: identifier("cupsEs", make.cups, "xx xxxx xxxx xxxx xxxx xx"),
  email: old(
    allow("email"),
    make.email,
    () => pick([`${word()}.example.com`, `${word()}@@example.com`]),
    { format: "email" },
  ),
  name: format("name", make.fullName, () => `${make.fullName()}2`, {
    patterns: [/^\p{L}+(?:[ '-]\p{L}+)*$/u],
  }),
  integer: format("integer", count(1, 99999), word, { patterns: [/^[+-]?\d+$/] }),
  number: format("number", () => random(999) + pick(".,") + digits(2), word, {
    patterns: [/^[+-]?\d+(?:[.,]\d+)?$/],
  }),
  amount: format("amount", amount, word, { patterns: [/^\d{1,3}(?:\.\d{3})*(?:,\d+)?$/] }),
  money: format("money", () => `${amount()} €`, amount, {
    patterns: [/^\d{1,3}(?:\.\d{3})*(?:,\d+)? ?\p{Sc}$/u],
  }),
  url: link("url", "https://", { format: "url" }),
  http: link("http", "http://", { format: "url" }),
  https: link("https", "https://", { format: "url" }),
  www: link("www", "www."),
  website: link("website", ""),
  phone: identifier(
    "phone",
    () => `+336${digits(8)}`,
    "xxx x xx xx xx xx",
    { patterns: [/^\+[1-9](?: ?\d){6,14}$/] },
    (value) => value.slice(1),
  ),
  ip: format(
    "ip",
    () => pick([make.ipv4, make.ipv6])(),
    () => `${make.ipv4()}.1`,
    { format: "ip" },
  ),
  ipv4: format("ipv4", make.ipv4, () => `${make.ipv4()}.1`, { format: "ipv4" }),
  ipv6: format("ipv6", make.ipv6, () => `${make.ipv6()}::1`, { format: "ipv6" }),
  time: format("time", () => pick([time12(), make.clock(23)]), word, {
    patterns: [/^(?:(?:[01]?\d|2[0-3]):[0-5]\d|(?:0?[1-9]|1[0-2]):[0-5]\d [ap]m)$/],
  }),
  time12: format("time12", time12, () => make.clock(23), {
    patterns: [/^(?:0?[1-9]|1[0-2]):[0-5]\d [ap]m$/],
  }),
  time24: format(
    "time24",
    () => make.clock(23),
    () => `25:${random(6)}${random(9)}`,
    { patterns: [/^(?:[01]?\d|2[0-3]):[0-5]\d$/] },
  ),
  base64: format(
    "base64",
    () => btoa(words(3)),
    () => `${btoa(words(3))}!`,
    { format: "base64" },
  ),
  binary: format(
    "binary",
    () => text("01", 16),
    () => `${text("01", 15)}2`,
    { patterns: [/^[01]+$/] },
  ),
  uuid: format("uuid", make.uuid, () => make.uuid().slice(1), { format: "uuid" }),
};

const canonical = (name, value, peer, spoil = make.mistyped) =>
  old(allow(name), value, () => spoil(value()), peer);

/** Rule sets as programs write them, identifiers as 4.0.3 takes them, and the entries of `own.mjs`. */
export const OTHERS = {
  "user name": old('{ min: 3, max: 20, allow: "a A 1" }', make.userName, make.badUserName, {
    min: 3,
    max: 20,
    patterns: [/^[a-zA-Z0-9]*$/],
  }),
  "full name": old(
    '{ min: 2, max: 64, allow: "a A _ ñÑ" }',
    make.fullName,
    () => `${make.fullName()}2`,
    { min: 2, max: 64, patterns: [/^[a-zA-Z\sáéíóúñÁÉÍÓÚÑ']*$/] },
  ),
  "new password": old(
    "{ min: 8, password: [1, 1, 1] }",
    () => `Ab${word()}${digits(2)}`,
    () => `Abcd${word()}`,
    { min: 8, patterns: PASSWORD },
  ),
  quantity: one(
    '{ allow: "integer", minValue: 1, maxValue: 500 }',
    count(1, 500),
    count(501, 2000),
    { number: { integer: true, min: 1, max: 500 } },
  ),
  comment: one('{ max: 500, allow: "letter punct _ 1" }', make.prose, () => `${make.prose()}+`, {
    max: 500,
    patterns: [/^[\p{L}\p{M}\p{P}\s\d]*$/u],
  }),
  "canonical dni": canonical("dni", make.dni, { format: "dni" }),
  "canonical cif": canonical("cif", make.cif, undefined, (value) => value.slice(0, -1)),
  "canonical ibanEs": canonical("ibanEs", make.iban, { format: "iban" }),
  "canonical phoneEs": canonical(
    "phoneEs",
    phone,
    { patterns: [/^[6-9]\d{8}$/] },
    (value) => `${value}0`,
  ),
  "canonical mobileEs": canonical(
    "mobileEs",
    mobile,
    { patterns: [/^[67]\d{8}$/] },
    (value) => `${value}0`,
  ),
  "canonical postalCodeEs": canonical(
    "postalCodeEs",
    postalCode,
    { patterns: [/^(?:0[1-9]|[1-4]\d|5[0-2])\d{3}$/] },
    (value) => `${value}0`,
  ),
  "own rule": old(
    "{ multipleOf: 6 }",
    () => String(6 * random(999)),
    () => String(6 * random(999) + 1),
  ),
  "own rule from createRule": old(
    "{ inLotsOf: 6 }",
    () => String(6 * random(999)),
    () => String(6 * random(999) + 1),
  ),
  "own function symbol": old(allow("over18"), count(18, 99), count(1, 18)),
  "own regex symbol": old(
    allow("hex"),
    () => make.hex(8),
    () => `${make.hex(8)}x`,
  ),
};
