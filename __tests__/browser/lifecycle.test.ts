/** A form that is bound again, dismissed with its dialog, left unticked, or sent unchecked. */
import { useBrowser } from "./harness";
import { CALLBACKS, EMPTY, helpersFor } from "./page";

const session = useBrowser();
const { run, error, press, type, click, answer, bind, settle } = helpersFor(session);
const A = '<p><input name="a" id="a"></p>';

test("a second binding replaces the first", async () => {
  const page = await bind(`${A}<input name="b" id="b" required>`, "{ a: { min: 5 } }");
  await click("#go");
  await run(
    `log = []; window.second = Validame.bindForm(f, { a: { req: 2 } }, { ${CALLBACKS} }); binding.destroy()`,
  );
  await click("#go");
  expect(await page.locator("[data-error-for]").allTextContents()).toEqual([EMPTY]);
  await type("x\n");
  await type("y\n");
  expect(await run("log")).toEqual([{ errors: { a: EMPTY } }, { values: { a: "x" } }]);
  await run("second.destroy()");
  expect(await run("document.body.innerHTML")).toBe(await run("before"));
});

describe("a dialog", () => {
  async function open(fields: string) {
    await bind(
      `${A}<button id="cancel" type="button" onclick="box.close()">Cancel</button>`,
      fields,
      CALLBACKS,
      {
        head: '<dialog id="box">',
        tail: "</dialog>",
      },
    );
    await run("box.showModal()");
  }
  const reopen = async () => {
    await run("new Promise(requestAnimationFrame)");
    await settle();
    await run("box.showModal()");
  };

  test.each([false, true])("Escape cancels a submit that waits, reopened: %p", async (reopens) => {
    await open("{ a: { check: ask } }");
    await type("x\n");
    await press("Escape");
    if (reopens) await reopen();
    await answer(0, 'resolve("")');
    await settle();
    expect(await run("log")).toEqual([]);
    if (!reopens) await reopen();
    await click("#go");
    await settle();
    expect(await run("log")).toEqual([{ values: { a: "x" } }]);
  });

  test.each([
    ["Escape", () => press("Escape")],
    ["a button", () => click("#cancel")],
    ["a button, from the keyboard", () => press("Tab", "Enter")],
  ])("that is dismissed untouched by %s reopens with no errors", async (_, dismiss) => {
    await open("{ a: { req: 2 } }");
    await dismiss();
    await reopen();
    expect([await error(), await run("a.ariaInvalid")]).toEqual(["", null]);
  });

  test("keeps the error of what was typed", async () => {
    await open("{ a: { min: 2 } }");
    await type("x\n");
    await press("Escape");
    await reopen();
    expect(await error()).not.toBe("");
  });
});

describe("what is unticked under a default stays unticked", () => {
  const box = (name, value = "on") =>
    `<input type="checkbox" name="${name}" value="${value}" checked>`;
  const hidden = (value) => `<input type="hidden" name="a" value="${value}">`;
  const ONE = '{ as: "boolean", default: true }';
  const LIST = '{ each: { as: "string" }, default: ["x"] }';
  const GROUP = `{ fields: { b: { as: "boolean" }, c: { as: "boolean" }, d: { each: {} } }, default: { b: true, c: true, d: ["x"] } }`;

  test.each([
    [box("a"), ONE, false, 1],
    [hidden("0") + box("a"), ONE, false, 0],
    [box("a"), '{ as: "boolean", default: false }', false, 0],
    [box("a", "x") + box("a", "y"), LIST, [], 1],
    [box("a[]", "x") + box("a[]", "y"), LIST, [], 1],
    [hidden("") + box("a", "x") + box("a", "y"), LIST, [], 0],
    [box("a[b]") + box("a[c]") + box("a[d]", "x"), GROUP, { b: false, c: false, d: [] }, 1],
    [box("a[d]", "x"), '{ fields: { d: { each: {} } }, default: { d: ["x"] } }', { d: [] }, 1],
  ])("%s under %s", async (controls, rules, value, count) => {
    const warnings: string[] = [];
    session.page.on("console", (each) => each.type() === "warning" && warnings.push(each.text()));
    const page = await bind(controls, `{ a: ${rules} }`);
    for (const each of await page.getByRole("checkbox").all()) await each.click();
    await click("#go");
    expect(await run("log")).toEqual([{ values: { a: value } }]);
    expect(warnings).toEqual(Array(count).fill(expect.stringContaining("hidden input")));
  });
});

describe("choosing nothing is an answer", () => {
  const BOX = '<input type="checkbox" name="a" value="x">';
  const SELECT = '<select name="a" multiple><option>x</option></select>';
  const update = (fields) => `Validame.validameForm(${fields}, { partial: true })`;

  test.each([
    [SELECT, '{ a: { each: {}, default: ["x"] } }', { values: { a: [] } }],
    [SELECT, update("{ a: { each: {} }, b: { each: {} } }"), { values: { a: [] } }],
    [BOX, update('{ a: { as: "boolean" }, b: { as: "boolean" } }'), { values: { a: false } }],
    [BOX, update("{ a: {} }"), { values: { a: "" } }],
    [BOX, update('{ a: { as: "boolean", req: 2 } }'), { errors: { a: expect.any(String) } }],
    [BOX, update("{ a: { each: {}, minItems: 1 } }"), { errors: { a: expect.any(String) } }],
    [
      `${BOX}<input name="to" value="Madrid">`,
      update('{ a: { as: "boolean" }, to: { when: { a: false }, req: 2 } }'),
      { values: { a: false, to: "Madrid" } },
    ],
  ])("%s under %s", async (controls, fields, result) => {
    const warnings: string[] = [];
    session.page.on("console", (each) => each.type() === "warning" && warnings.push(each.text()));
    await bind(controls, fields);
    await click("#go");
    expect(await run("log")).toEqual([result]);
    expect(warnings).toEqual([expect.stringContaining("hidden input")]);
  });
});

test("a formnovalidate button posts natively, also with onValid", async () => {
  const page = await bind(
    `${A}<button id="draft" name="via" value="draft" formnovalidate>Draft</button>`,
    "{ a: { req: 2 } }",
    'onValid: () => console.error("onValid"), onInvalid: () => console.error("onInvalid")',
  );
  await page.click("#draft");
  await page.waitForURL("**/sent?a=&via=draft");
});
