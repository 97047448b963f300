import { fc } from "../../support";
import * as application from "./application";
import { among, compare, mostly, query, whole } from "./compare";
import * as contact from "./contact";
import * as profile from "./profile";

describe("a profile update", () => {
  const cleared = { bio: null, birthday: null, height: null };
  compare(profile, {
    agreed: {
      "nothing changes": [{}, {}],
      "null clears": [cleared, cleared],
      "a blank clears": [{ bio: " ", birthday: "", height: "" }, cleared],
      "a hidden blank empties the list": [{ topics: "" }, { topics: [] }],
      "a part of the address": [{ address: { floor: "" } }, { address: { floor: null } }],
      "the name cannot be cleared": [{ name: null }, ["name"]],
      "nor can the city alone": [{ address: { city: "" } }, ["address.city"]],
    },
    differing: {
      "a page empties the address": [
        query("address.city=&address.floor="),
        { address: null },
        ["address.city"],
      ],
      "a hidden 0 beside a ticked box": [query("news=0&news=on"), { news: true }, ["news"]],
      "null for a checkbox": [{ news: null }, { news: false }, ["news"]],
      "a number and a boolean for texts": [
        { name: 7, bio: false },
        { name: "7", bio: null },
        ["bio", "name"],
      ],
    },
    bodies: fc.record(
      {
        name: mostly(among("Ana", " Ana Ejemplo "), "", " ", null, "x".repeat(41)),
        bio: mostly(among("Reads a lot. ", "", " ", null), "x".repeat(61)),
        birthday: mostly(among("2000-02-29", "", null), "2001-02-29", "29/02/2000"),
        height: mostly(fc.oneof(whole(50, 250), among("170.5", "", null)), 0, "tall"),
        news: mostly(among(true, false, "on", "0"), "maybe"),
        topics: mostly(fc.subarray(["books", "music"]), "", ["books", "golf"]),
        address: fc.record(
          { city: among("Soria", " Lugo "), floor: among("2", "", null) },
          { requiredKeys: [] },
        ),
        admin: among(true),
      },
      { requiredKeys: [] },
    ),
  });
});

describe("a job application", () => {
  const file = (name: string, type: string, size = 10) =>
    new File(["x".repeat(size)], name, { type });
  const cv = file("cv.pdf", "application/pdf");
  const png = file("a.png", "image/png");
  const untouched = file("", "application/octet-stream", 0);
  const body = { name: "Ana", permit: "no", skills: "SQL, Go", cv };
  const saved = { name: "Ana", permit: false, skills: ["sql", "go"], cv: "<cv.pdf>", samples: [] };
  compare(application, {
    agreed: {
      "only what is needed": [{ ...body, portfolio: "", salary: "", samples: untouched }, saved],
      "one of two inputs is used": [
        { ...body, samples: [untouched, png] },
        { ...saved, samples: ["<a.png>"] },
      ],
      "no file and no answer": [{ ...body, cv: untouched, permit: undefined }, ["cv", "permit"]],
      "both a yes and a no": [{ ...body, permit: ["yes", "no"] }, ["permit"]],
      "a page without multipart sends the name": [{ ...body, cv: "cv.pdf" }, ["cv"]],
    },
    differing: {
      "zod reads thirty thousand as 30": [
        { ...body, salary: "30.000" },
        ["salary"],
        { ...saved, salary: 30 },
      ],
      "a salary as people write it": [
        { ...body, salary: "30.000,50 €" },
        { ...saved, salary: 30000.5 },
        ["salary"],
      ],
    },
    bodies: fc.record({
      name: mostly(among("Ana", " Ana Ejemplo "), " ", undefined),
      portfolio: mostly(among("https://example.com/ana", "", undefined), "http://example.com", "x"),
      salary: mostly(fc.oneof(whole(1, 90_000), among("", undefined)), 0, "45k"),
      permit: mostly(among(true, false, "yes", "no"), "", undefined),
      skills: mostly(among("SQL", " SQL , Go "), "", undefined),
      cv: mostly(among(cv), png, untouched, file("big.pdf", "application/pdf", 1001), undefined),
      samples: mostly(among([], [png], [png, png], [untouched]), [png, cv], [png, png, png]),
    }),
  });
});

describe("a contact form", () => {
  const note = { topic: "sales", message: "Call me" };
  const email = "ana@example.com";
  compare(contact, {
    agreed: {
      "an email alone": [
        { ...note, email, phone: " " },
        { ...note, email },
      ],
      "a phone alone": [
        { ...note, phone: "+34 600 00 00 00" },
        { ...note, phone: "600000000" },
      ],
      neither: [{ ...note, email: "", phone: "" }, ["email", "phone"]],
      "a bad email does not ask for a phone": [{ ...note, email: "ana" }, ["email"]],
      "a good email does not excuse a bad phone": [{ ...note, email, phone: "12" }, ["phone"]],
    },
    differing: {
      "zod skips the pair while the message is missing": [
        {},
        ["email", "message", "phone"],
        ["message"],
      ],
      "zod counts a page's line break twice": [
        { ...note, email, message: `${"x".repeat(38)}\r\nx` },
        { ...note, email, message: `${"x".repeat(38)}\r\nx` },
        ["message"],
      ],
    },
    bodies: fc.record({
      email: mostly(among(email, " Ana@Example.com", "", null, undefined), "ana", "ana@example"),
      phone: mostly(among("600000000", "(+34) 600-000-000", "", " ", undefined), "600", "none"),
      topic: among("sales", "support", "", undefined),
      message: mostly(among("Call me", " Two\nlines "), "Hi", "", "x".repeat(41)),
    }),
  });
});
