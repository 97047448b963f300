/** What a bound form says, in its slots, its summary and the console. */
import { validameConfig } from "../../src";
import { bindForm } from "../../src/dom";
import { pageWith } from "../support/doors";

function bound(html, fields) {
  const page = pageWith(`<div id="summary"></div>${html}`);
  const binding = bindForm(page, fields, { summary: page.querySelector("#summary") });
  const lines = () => Array.from(page.querySelectorAll("li"), (line) => line.textContent);
  return { page, binding, lines };
}

beforeEach(() => (validameConfig.language = "en"));
afterEach(() => jest.restoreAllMocks());

test.each(["date", "time", "datetime-local"])(
  "a half-filled %s input is incomplete",
  async (type) => {
    const { page, binding } = bound(`<input name="a" type="${type}">`, { a: { optional: true } });
    Object.defineProperty(page.querySelector("input"), "validity", { value: { badInput: true } });
    expect((await binding.validate()).a).toMatch(/incomplete/);
  },
);

test.each([
  ['<input type="checkbox" name="a" value="acepto">', "boolean", 1],
  ['<input type="radio" name="a" value="1"><input type="radio" name="a" value="nope">', "yesNo", 1],
  ['<input type="checkbox" name="a">', "boolean", 0],
  ['<input type="checkbox" name="a" value="acepto">', "string", 0],
])("%s under as: %p gets %d warnings", async (html, as, count) => {
  const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
  await bound(html, { a: { as } }).binding.validate();
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining("which is neither")]));
});

test("refresh words the server's errors and their labels again", () => {
  const fields = { a: { label: { es: "Usuario", en: "User" } }, b: {} };
  const { page, binding, lines } = bound(
    '<input name="a"><label>Code<input name="b"></label>',
    fields,
  );
  binding.setErrors({ a: { es: "Ya existe.", en: "Taken." }, b: "Expired." });
  expect(lines()).toEqual(["User: Taken.", "Code: Expired."]);
  validameConfig.language = "es";
  page.querySelector("label")!.firstChild!.textContent = "Código";
  binding.refresh();
  expect(lines()).toEqual(["Usuario: Ya existe.", "Código: Expired."]);
  const slots = Array.from(page.querySelectorAll<HTMLElement>("[data-error-for]"));
  expect(slots.map(({ textContent, lang }) => [textContent, lang])).toEqual([
    ["Ya existe.", "es"],
    ["Expired.", "en"],
  ]);
});

test("each line of the summary names its row, as the person counts them", async () => {
  const row = (index, more = "") => `<label>SKU<input name="rows[${index}][sku]" ${more}></label>`;
  const { page, binding, lines } = bound(row(0, "disabled") + row(4) + row(7) + row(9), {
    rows: { each: { fields: { sku: { req: 2 } } } },
  });
  await binding.validate();
  expect(lines()).toEqual([1, 2, 3].map((place) => `Row ${place}, SKU: It can't be empty.`));
  page.querySelector('[name="rows[4][sku]"]')!.parentElement!.remove();
  await new Promise((resolve) => setTimeout(resolve));
  expect(lines()).toEqual([1, 2].map((place) => `Row ${place}, SKU: It can't be empty.`));
});
