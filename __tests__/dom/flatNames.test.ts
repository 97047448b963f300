/** A page reads the fields that are declared by flat names as a server does. */
import { JSDOM } from "jsdom";
import { validameForm } from "../../src";
import { submit } from "../forms/laws/page";

const { document } = new JSDOM("").window;
const choices = { each: { oneOf: ["a", "b"] } };

test.each([
  [
    { "o.home": { fields: { zip: {} } }, "o.home.note": { as: "string" } },
    "o[home][zip]=1&o[home][note]=hi",
    { "o.home": { zip: "1" }, "o.home.note": "hi" },
  ],
  [{ "o.tags": choices }, "o.tags=&o.tags[]=a", { "o.tags": ["a"] }],
  [{ "u[roles][]": choices }, "u[roles]=&u[roles][]=b", { "u[roles][]": ["b"] }],
  [{ "tags[]": { each: {} } }, "tags=typed&tags[]=old", { "tags[]": ["typed", "old"] }],
])("a page and a server read %j from %s alike", async (fields, text, value) => {
  const body = new URLSearchParams(text);
  const form = document.createElement("form");
  for (const [name, value] of body)
    form.append(Object.assign(document.createElement("input"), { name, value }));
  form.append(document.createElement("button"));

  expect(await submit(form, fields)).toEqual({ errors: {}, value });
  expect(validameForm(fields as never).assert(body)).toEqual(value);
});
