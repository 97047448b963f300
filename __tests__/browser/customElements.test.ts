/** `bindForm` with Material Web, whose elements are form-associated, and Shoelace, whose are not. */
import { buildSync } from "esbuild";
import { focused, useBrowser } from "./harness";
import { CALLBACKS, EMPTY, helpersFor } from "./page";

const session = useBrowser();
const { run, error, press, type, click, answer, bind, settle } = helpersFor(session);

function bundle(modules: string[]) {
  const contents = modules.map((name) => `import "${name}.js";`).join("");
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles[0]!.text;
}

const MATERIAL = {
  name: "Material Web",
  script: bundle(
    "textfield/outlined-text-field select/outlined-select select/select-option checkbox/checkbox radio/radio switch/switch button/filled-button"
      .split(" ")
      .map((name) => `@material/web/${name}`),
  ),
  text: (more = "") =>
    `<md-outlined-text-field id="a" name="a" label="Name" ${more}></md-outlined-text-field>`,
  select: (more = "") =>
    `<md-outlined-select id="a" name="a" label="Name" quick ${more}><md-select-option id="pick" value="x">Ex</md-select-option></md-outlined-select>`,
  checkbox: (more = "") =>
    `<label><md-checkbox id="a" name="a" value="x" ${more}></md-checkbox> Name</label>`,
  radios: (more = "") =>
    `<fieldset><legend>Name</legend><md-radio id="a" name="a" value="x" ${more}></md-radio><label for="a">Ex</label>
     <md-radio id="other" name="a" value="y"></md-radio><label for="other">Why</label></fieldset>`,
  firstRadio: "#a",
  toggle: '<md-switch id="a" name="a" selected></md-switch>',
  button: '<md-filled-button id="save" name="act" value="save">Save</md-filled-button>',
};
const SHOELACE = {
  name: "Shoelace",
  script: bundle(
    "input select option checkbox radio radio-group switch button"
      .split(" ")
      .map((name) => `@shoelace-style/shoelace/dist/components/${name}/${name}`),
  ),
  text: (more = "") => `<sl-input id="a" name="a" label="Name" ${more}></sl-input>`,
  select: (more = "") =>
    `<sl-select id="a" name="a" label="Name" ${more}><sl-option id="pick" value="x">Ex</sl-option></sl-select>`,
  checkbox: (more = "") => `<sl-checkbox id="a" name="a" value="x" ${more}>Name</sl-checkbox>`,
  radios: (more = "") =>
    `<sl-radio-group id="a" name="a" label="Name" ${more}><sl-radio id="pick" value="x">Ex</sl-radio><sl-radio id="other" value="y">Why</sl-radio></sl-radio-group>`,
  firstRadio: "#pick",
  toggle: '<sl-switch id="a" name="a" checked>On</sl-switch>',
  button: '<sl-button id="save" type="submit" name="act" value="save">Save</sl-button>',
};
const THEME =
  '<link rel="stylesheet" href="/modules/@shoelace-style/shoelace/dist/themes/light.css">';

describe.each([MATERIAL, SHOELACE])("$name", (kit) => {
  const KINDS = ["text", "select", "checkbox", "radios"] as const;
  const fill = {
    text: () => click("#a").then(() => type("x")),
    select: () => click("#a").then(() => click("#pick")),
    checkbox: () => click("#a"),
    radios: () => click(kit.firstRadio),
  };

  async function open(controls: string, fields: string, options = CALLBACKS, tail = "") {
    // A list that is still opening or closing may take a click that is meant for something else.
    await session.page.emulateMedia({ reducedMotion: "reduce" });
    await session.page.route("**/kit.js", (route) => route.fulfill({ body: kit.script }));
    const head = `${THEME}<script src="/kit.js"></script>`;
    return bind(controls, fields, options, { head, tail });
  }
  const isPosted = () => session.page.url().includes("/sent");
  const hasFocus = () => run('a.matches(":focus-within")');
  const mark = () => run('[a.getAttribute("aria-invalid"), a.classList.contains("bad")]');

  test.each(KINDS)(
    "%s: is checked on blur, focused, marked, checked again and read",
    async (kind) => {
      const page = await open(
        `<input id="start">${kit[kind]()}`,
        "{ a: { req: 2 } }",
        `classes: { invalid: "bad" }, ${CALLBACKS}`,
      );
      await click("#start");
      await press("Tab");
      expect([await hasFocus(), await error()]).toEqual([true, ""]);
      await click("#outside");
      expect(await error()).not.toBe("");
      await click("#go");
      expect([await hasFocus(), await mark()]).toEqual([true, ["true", true]]);
      await fill[kind]();
      await settle();
      expect([await error(), await mark()]).toEqual(["", [null, false]]);
      await page.click("#go");
      expect(await run("log.at(-1)")).toEqual({ values: { a: "x" } });
    },
  );

  test.each(KINDS)("%s: required with no rule still applies", async (kind) => {
    const page = await open(kit[kind]("required"), "{}", "");
    await click("#go");
    expect(isPosted()).toBe(false);
    await fill[kind]();
    await page.click("#go");
    await page.waitForURL("**/sent?*a=x*");
  });

  test("the summary has the label of each kind", async () => {
    const controls = KINDS.map((kind) =>
      kit[kind]().replace(/(name|id|for)="(a|other|pick)"/g, `$1="$2${kind}"`),
    );
    const page = await open(
      `<div id="list"></div>${controls.join("")}`,
      `{ ${KINDS.map((kind) => `a${kind}: { req: 2 }`).join()} }`,
      "summary: list",
    );
    await click("#go");
    expect(await page.locator("#list a").allTextContents()).toEqual(
      [EMPTY, "Choose an option.", "Tick this box to continue.", "Choose an option."].map(
        (message) => `Name: ${message}`,
      ),
    );
  });

  const OPTIONAL = '{ a: { optional: true, allow: "dni" } }';
  test.each([
    ["in the form", kit.text(), ""],
    ["outside the form", "", kit.text('form="f"')],
  ])("junk under optional is not posted: %s", async (_, controls, tail) => {
    const page = await open(controls, OPTIONAL, "", tail);
    await fill.text();
    await click("#go");
    expect([isPosted(), await focused(page)]).toEqual([false, "a"]);
    await press("Backspace");
    await click("#go");
    await page.waitForURL("**/sent?*");
  });

  test("an element that is defined after binding", async () => {
    const page = await bind(kit.text(), OPTIONAL, "", { head: THEME });
    await page.addScriptTag({ content: kit.script });
    await fill.text();
    await click("#outside");
    expect(await error()).not.toBe("");
    await click("#go");
    expect(isPosted()).toBe(false);
  });

  test("an element that a script adds, names and gives an error before it has rendered", async () => {
    await open("", '{ a: { optional: true, allow: "dni" }, b: { optional: true, min: 3 } }');
    await run(`
      const made = document.createElement("${/[\w-]+/.exec(kit.text())}");
      f.prepend(Object.assign(made, { id: "a", name: "a" }));
      binding.setErrors({ a: "Taken." })`);
    await fill.text();
    await run('a.name = "b"');
    await click("#go");
    expect(await run("log")).toEqual([{ errors: { b: expect.stringContaining("3") } }]);
  });

  test("going back to a radio that was chosen before is an edit", async () => {
    await open(kit.radios(), '{ a: { oneOf: ["x"] } }');
    await fill.radios();
    await click("#other");
    await click("#go");
    expect(await error()).not.toBe("");
    await fill.radios();
    expect(await error()).toBe("");
  });

  test("the hidden 0 beside a checkbox is no tick", async () => {
    await open(`<input type="hidden" name="a" value="0">${kit.checkbox()}`, "{ a: { req: 2 } }");
    await click("#go");
    expect(await run("log")).toEqual([{ errors: { a: "Tick this box to continue." } }]);
  });

  test("a switch that is turned off under a default is false", async () => {
    await open(kit.toggle, '{ a: { as: "boolean", default: true } }');
    await click("#a");
    await click("#go");
    expect(await run("log")).toEqual([{ values: { a: false } }]);
  });

  test("a disabled element is skipped", async () => {
    await open(
      `${kit.text("disabled required")}<input name="b">`,
      "{ a: { req: 2 }, b: { req: 2 } }",
    );
    await click("#go");
    expect(await run("log")).toEqual([{ errors: { b: EMPTY } }]);
  });

  test("a button's value is read, and posted after an async rule", async () => {
    const fields = '{ a: { check: ask }, act: { req: 2, oneOf: ["save"] } }';
    const page = await open(kit.text('value="x"') + kit.button, fields, "");
    await click("#save");
    await answer(0, 'resolve("")').catch(() => {}); // The page may already have been left.
    await page.waitForURL("**/sent?*act=save*");
  });
});
