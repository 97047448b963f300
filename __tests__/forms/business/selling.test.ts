import { fc } from "../../support";
import * as booking from "./booking";
import * as checkout from "./checkout";
import { among, compare, mostly, query, whole } from "./compare";
import * as search from "./search";

describe("a checkout", () => {
  const line = { sku: "A-1", units: 2 };
  const order = { email: "ana@example.com", lines: [line], payment: { kind: "cash" }, terms: true };
  const iban = "ES9121000418450200051332";
  const spaced = "es91 2100 0418 4502 0005 1332";
  compare(checkout, {
    agreed: {
      "a card gets its default": [
        { ...order, payment: { kind: "card", token: "tok_1", months: "" } },
        { ...order, payment: { kind: "card", token: "tok_1", months: 1 } },
      ],
      "what is left of another kind is dropped": [
        { ...order, payment: { kind: "transfer", iban: spaced, token: "x" } },
        { ...order, payment: { kind: "transfer", iban } },
      ],
      "an unknown kind": [{ ...order, payment: { kind: "cheque" } }, ["payment.kind"]],
      "a repeated line": [{ ...order, lines: [line, line] }, ["lines.1.sku"]],
      "no lines and no consent": [{ ...order, lines: [], terms: undefined }, ["lines", "terms"]],
    },
    differing: {
      "no payment": [{ ...order, payment: undefined }, ["payment.kind"], ["payment"]],
      "a line outside a list": [{ ...order, lines: line }, order, ["lines"]],
      "a price for a count": [
        { ...order, lines: [{ ...line, units: "2 €" }] },
        order,
        ["lines.0.units"],
      ],
      "an international domain": [
        { ...order, email: "ana@ñ.example" },
        { ...order, email: "ana@ñ.example" },
        ["email"],
      ],
      "a gap where the page removed a row": [
        query("email=ana@example.com&lines[1].sku=A-1&lines[1].units=2&payment.kind=cash&terms=on"),
        order,
        ["lines.0"],
      ],
    },
    bodies: fc.record({
      email: mostly(among("ana@example.com", " Ana@Example.COM "), "ana@", "", undefined),
      lines: fc.uniqueArray(
        fc.record({
          sku: mostly(among("A-1", "B-22", "C-3", "D-4"), "a1", ""),
          units: mostly(whole(1, 99), 0, 100, 1.5, "", "two"),
        }),
        { maxLength: 3, selector: ({ sku }) => sku || "a1" },
      ),
      payment: fc.record({
        kind: mostly(among("card", "transfer", "cash"), "cheque", ""),
        token: mostly(among("tok_1"), "1", "", undefined),
        months: mostly(among(1, "3", 6, "", undefined), 2),
        iban: mostly(among(iban, spaced), "ES9121000418450200051333", "", undefined),
      }),
      terms: mostly(among(true, "on"), false, undefined),
    }),
  });
});

describe("a search", () => {
  const all = { colours: [], brands: [], inStock: false, sort: "best", page: 1 };
  const price = mostly(fc.oneof(whole(1, 50), among("9.95", "", undefined)), -1, "cheap");
  compare(search, {
    agreed: {
      "no query": [{}, all],
      "every control blank": [{ q: "", brands: "", minPrice: "", sort: "", page: "" }, all],
      "every filter": [
        { q: " lamp ", colours: "red", brands: ["4,7,", "9"], inStock: "on", utm_source: "mail" },
        { ...all, q: "lamp", colours: ["red"], brands: [4, 7, 9], inStock: true },
      ],
      "prices the wrong way round": [{ minPrice: 20, maxPrice: 10 }, ["maxPrice"]],
      "a bad piece": [{ brands: "4,x" }, ["brands.1"]],
      "a repeated page": [{ page: [1, 2] }, ["page"]],
    },
    differing: {
      "grouped thousands": [query("minPrice=1,000"), { ...all, minPrice: 1000 }, ["minPrice"]],
      "two ids with a space between": [query("brands=101+102"), ["brands"], ["brands.0"]],
      "an exponent": [query("page=1e1"), ["page"], { ...all, page: 10 }],
      "zod skips the comparison beside a bad choice": [
        query("minPrice=20&maxPrice=10&sort=old"),
        ["maxPrice", "sort"],
        ["sort"],
      ],
    },
    crossed: ["maxPrice"],
    bodies: fc.record({
      q: mostly(among("lamp", " red lamp ", "", " ", undefined), "x".repeat(31)),
      colours: mostly(fc.subarray(["red", "blue", "green"]), ["red", "pink"], "red,blue"),
      brands: mostly(among("4", "4,7", "4, 7,", [4, "7,9"], "", undefined), "1,2,3,4", "4,0"),
      minPrice: price,
      maxPrice: price,
      inStock: mostly(among(true, false, "on", "0", undefined), "maybe"),
      sort: mostly(among("price", "new", "", undefined), "old"),
      page: mostly(fc.oneof(whole(1, 500), among("", undefined)), 0, "2.5"),
    }),
  });
});

describe("a booking", () => {
  const stay = { room: "double", from: "2027-02-01", until: "2027-02-03", adults: 2, children: 0 };
  const day = (month: string) => fc.integer({ min: 10, max: 28 }).map((day) => `${month}-${day}`);
  compare(booking, {
    agreed: {
      "blanks that may be blank": [{ ...stay, children: "", arrival: "" }, stay],
      "no night": [{ ...stay, until: stay.from }, ["until"]],
      "too few beds": [{ ...stay, children: 1 }, ["room"]],
      "too early an arrival": [{ ...stay, arrival: "09:00" }, ["arrival"]],
    },
    differing: {
      "zod compares with a day that it refused": [
        { ...stay, from: "2027-02-30" },
        ["from"],
        ["from", "until"],
      ],
      "our check waits for fields that it does not read": [
        { ...stay, adults: 3, arrival: "09:00" },
        ["arrival"],
        ["arrival", "room"],
      ],
      "a day as JSON spells a Date": [
        { ...stay, from: new Date(stay.from).toJSON() },
        stay,
        ["from"],
      ],
    },
    crossed: ["room", "until"],
    bodies: fc.record({
      room: mostly(among("single", "double", "family", "family"), "suite", ""),
      from: mostly(day("2027-02"), "2026-12-31", "2027-02-30", "10/02/2027", ""),
      until: mostly(fc.oneof(day("2027-02"), day("2027-03")), "", undefined),
      adults: mostly(whole(1, 2), 0, "", 1.5),
      children: mostly(among(0, "1", "", undefined), -1),
      arrival: mostly(among("14:00", "23:59", "", undefined), "13:59", "24:00", "late"),
    }),
  });
});
