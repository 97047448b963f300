/** `bindForm` on pages that are built as real sites are. */
import { focused, useBrowser } from "./harness";
import { CALLBACKS, EMPTY, helpersFor, html } from "./page";

const session = useBrowser();
const { run, error, press, type, click, answer, bind, settle } = helpersFor(session);
const A = '<p><input name="a" id="a"></p>';
const AB = `${A}<p><input name="b" id="b"></p>`;

describe("submitting", () => {
  test.each([
    ["htmx.org", "{ req: 2 }"],
    ["htmx.org", '{ req: 2, check: async () => "" }'],
    ["htmx2", '{ req: 2, check: async () => "" }'],
  ])("%s posts a valid form once, and no other: %s", async (htmx, rules) => {
    const posts: unknown[] = [];
    await session.page.route("**/posted", (route) => {
      posts.push(route.request().postData());
      return route.fulfill(html("Thanks"));
    });
    const head = `<script src="/modules/${htmx}/dist/htmx.js"></script>`;
    const page = await bind(A, `{ a: ${rules} }`, "", { head, form: 'hx-post="/posted"' });
    await click("#go");
    await type("x");
    await press("Enter");
    await page.getByText("Thanks").waitFor();
    expect(posts).toEqual([expect.stringContaining("a=x")]);
  });

  test("a listener that came first hears no held submit, and preventing a valid one does not stop onValid", async () => {
    await bind(A, "{ a: { req: 2 } }", undefined, {
      form: `onsubmit="log.push('heard'); return false"`,
    });
    await click("#go");
    await type("x\n");
    expect(await run("log")).toEqual([{ errors: { a: EMPTY } }, { values: { a: "x" } }, "heard"]);
  });

  test("a double click calls an async onValid once, with the button and the token", async () => {
    const options =
      "onValid: (_, { submitter, formData }) => ask([submitter.id, ...formData.keys()]), onError: (error) => log.push(error)";
    const page = await bind(
      `${A}<input type="hidden" name="csrf" value="t">`,
      "{ a: {} }",
      options,
    );
    await page.dblclick("#go", { delay: 30 });
    expect(await run("[asked.map(({ value }) => value), f.ariaBusy]")).toEqual([
      [["go", "a", "csrf", "via"]],
      "true",
    ]);
    await answer(0, 'reject("down")');
    expect(await run("[log, f.ariaBusy]")).toEqual([["down"], null]);
  });

  test("a form in a dialog closes it only when it is valid", async () => {
    await bind(A, '{ a: { req: 2, check: async () => "" } }', "", {
      head: '<dialog id="box">',
      form: 'method="dialog"',
      tail: "</dialog>",
    });
    await run("box.showModal()");
    await click("#go");
    expect([await run("box.open"), await focused(session.page)]).toEqual([true, "a"]);
    await type("x\n");
    await session.page.waitForFunction('box.returnValue === "go"');
  });
});

describe("no click is lost", () => {
  const BELOW = `${A}<p><input type="checkbox" id="box"></p>`;
  test.each(["mouse", "finger"])("to a message that appears, under a %s", async (pointer) => {
    const page = await bind(BELOW, "{ a: { req: 2 } }");
    await page.focus("#a");
    await (pointer === "mouse" ? click("#box") : page.tap("#box").then(settle));
    expect([await run("box.checked"), await error()]).toEqual([true, EMPTY]);
  });

  test("to a message that clears during the press", async () => {
    const page = await bind(BELOW, "{ a: { check: ask } }");
    await run('binding.setErrors({ a: "Old." })');
    await page.hover("#box");
    await page.mouse.down();
    await run('a.value = "x"; a.dispatchEvent(new Event("change", { bubbles: true }))');
    await page.waitForTimeout(50);
    await page.mouse.up();
    await settle();
    expect([await run("box.checked"), await error()]).toEqual([true, ""]);
  });
});

describe("what the browser knows", () => {
  test.each([
    ["", 1],
    ["novalidate", 0],
  ])("max applies after our rules, in a form with %p", async (form, refused) => {
    const page = await bind(
      '<input name="a" id="a" type="number" max="10">',
      '{ a: { as: "number" } }',
      undefined,
      { form },
    );
    await page.fill("#a", "11");
    await click("#go");
    expect(await run("log.filter(({ errors }) => errors?.a.includes('10')).length")).toBe(refused);
  });

  test.each([
    ["date", "02312024", '{ as: "isoDate" }', "It's incomplete: check each of its parts."],
    ["number", "1-2", "{ optional: true }", "It must be a number."],
  ])("an input of type %s that holds no such thing", async (kind, keys, rules, message) => {
    const page = await bind(`<input name="a" id="a" type="${kind}">`, `{ a: ${rules} }`);
    await page.focus("#a");
    await type(keys);
    await click("#go");
    expect(await run("log")).toEqual([{ errors: { a: message } }]);
  });

  test("a rule set that cannot read its input gets one warning", async () => {
    const warnings: string[] = [];
    session.page.on(
      "console",
      (message) => message.type() === "warning" && warnings.push(message.text()),
    );
    const fields =
      '{ a: { date: "dd/MM/yyyy" }, b: { decimalMark: "," }, c: { as: "isoDate", date: "dd/MM/yyyy" } }';
    await bind(
      '<input name="a" type="date"><input name="b" type="number"><input name="c" type="date">',
      fields,
    );
    await click("#go");
    expect(warnings).toEqual([
      expect.stringContaining('as: "isoDate"'),
      expect.stringContaining('decimalMark: "."'),
    ]);
  });

  test.each(["", 'as: "boolean",'])("what is not filled in is empty: %p", async (as) => {
    const [hidden, box] = [
      (name) => `<input type="hidden" name="${name}" value="0">`,
      (name) => `<input type="checkbox" name="${name}">`,
    ];
    await bind(
      `${hidden("a")}${box("a")}${box("b")}${hidden("b")}<input name="tags[]"><input name="tags[]">
       <select name="s"><option disabled selected>Pick<option>M</select><input type="file" name="up">`,
      `{ a: { ${as} req: 2 }, b: { ${as} req: 2 }, ${as ? "tags: { each: {}, req: 2 }" : '"tags[]": { req: 2 }'}, s: { req: 2 }, up: { file: true } }`,
    );
    await click("#go");
    const TICK = "Tick this box to continue.";
    expect(await run("Object.values(log[0].errors)")).toEqual([
      TICK,
      TICK,
      EMPTY,
      "Choose an option.",
      "Choose a file.",
    ]);
  });
});

describe("every error can be seen", () => {
  test("a closed details is opened", async () => {
    const page = await bind(`<details><summary>More</summary>${A}</details>`, "{ a: { req: 2 } }");
    await click("#go");
    expect(await focused(page)).toBe("a");
  });

  test("a hidden control, and a name with none, go into a summary that is made for them", async () => {
    const page = await bind(
      '<input type="hidden" name="a">',
      '{ a: { req: 2, label: "Token" }, b: { req: 2 } }',
    );
    await click("#go");
    expect(await page.locator(":focus li").allInnerTexts()).toEqual([
      `Token: ${EMPTY}`,
      `b: ${EMPTY}`,
    ]);
  });

  test("the summary links to each control, stays current, and keeps markup as text", async () => {
    const controls =
      '<div id="list"></div><label>&lt;i>Name <input name="a" id="a"></label><input name="b" id="b">';
    const page = await bind(
      controls,
      '{ b: { req: 2, label: "<img src=x>" }, a: { min: 2 } }',
      "summary: list",
    );
    await click("#go");
    expect([await focused(page), await page.locator("#list a").allTextContents()]).toEqual([
      "list",
      [expect.stringMatching(/^<i>Name: .*has 0/), `<img src=x>: ${EMPTY}`],
    ]);
    await click("#list a >> nth=1");
    await type("x");
    expect([
      await page.inputValue("#b"),
      await page.locator("#list li").count(),
      await page.locator("img, i").count(),
    ]).toEqual(["x", 1, 0]);
  });

  test("under Bootstrap, on a line of its own and with its language", async () => {
    const head = '<link rel="stylesheet" href="/modules/bootstrap/dist/css/bootstrap.css">';
    const controls =
      '<label>A <input class="form-control" name="a" id="a"></label><input class="form-control" name="b" id="b">';
    const page = await bind(
      controls,
      "{ a: { req: 2 }, b: {} }",
      'classes: { invalid: "is-invalid", valid: "is-valid", message: "invalid-feedback" }',
      { head },
    );
    await click("#go");
    const [input, message] = await Promise.all(
      ["#a.is-invalid", '.invalid-feedback[lang="en"]'].map((each) =>
        page.locator(each).boundingBox(),
      ),
    );
    expect(message!.y).toBeGreaterThanOrEqual(input!.y + input!.height);
    expect(await page.getAttribute("#b", "class")).toBe("form-control is-valid");
    await run("binding.destroy()");
    expect(await run("document.body.innerHTML")).toBe(await run("before"));
  });
});

describe("when it checks", () => {
  test.each([
    ['{ a: {}, b: { check: (value, { values }) => value === values.a && "No." } }', "1"],
    ['{ a: { as: "number" }, b: { check: (value, { data }) => +value === data.a && "No." } }', "1"],
    ['{ a: {}, b: { above: { field: "a" } } }', "1"],
    ['{ a: {}, b: { when: { a: "1" }, req: 2 } }', ""],
  ])("mending the other field clears the error: %s", async (fields, value) => {
    const page = await bind(AB, fields);
    await page.fill("#a", "1");
    await page.fill("#b", value);
    await click("#go");
    expect(await error("b")).not.toBe("");
    await page.fill("#a", "0");
    expect(await error("b")).toBe("");
  });

  test("an async rule waits for a pause, is asked once, and can be aborted", async () => {
    const page = await bind(
      AB,
      "{ a: { req: 2, check: ask, max: 14 } }",
      `debounce: 400, ${CALLBACKS}`,
    );
    await click("#go");
    await type("fourteen chars");
    expect([await error(), await run("[asked.length, a.ariaBusy]")]).toEqual(["", [0, "true"]]);
    await page.waitForFunction("asked.length");
    await type("!");
    expect([await error(), await run("asked[0].signal.aborted")]).toEqual([
      expect.stringContaining("14"),
      true,
    ]);
    await press("Backspace", "Enter", "Tab");
    await answer(1, 'resolve("Taken.")');
    expect([await error(), await focused(page), await run("a.ariaBusy")]).toEqual([
      "Taken.",
      "b",
      null,
    ]);
    await click("#go");
    expect(await run("asked.map(({ value }) => value)")).toEqual([
      "fourteen chars",
      "fourteen chars",
    ]);
  });

  test.each([
    ["blur", true, true],
    ["change", false, true],
    ["submit", false, false],
  ])("checkOn: %p", async (moment, ...shown) => {
    const page = await bind(AB, "{ a: { min: 3 } }", `checkOn: "${moment}"`);
    await page.focus("#a");
    await press("Tab");
    const untouched = !!(await error());
    await press("Shift+Tab", "x", "Tab");
    expect([untouched, !!(await error())]).toEqual(shown);
  });

  test("a wizard checks one step", async () => {
    const page = await bind(
      `<div id="one">${A}</div><div hidden><input name="b"></div>`,
      "{ a: { req: 2 }, b: { req: 2 } }",
    );
    expect([await run("binding.validate(one)"), await focused(page), await error("b")]).toEqual([
      { a: EMPTY },
      "a",
      "",
    ]);
    await type("x");
    expect([await run('binding.validate(["a"])'), await run("binding.validate()")]).toEqual([
      {},
      { b: EMPTY },
    ]);
  });
});

describe("the server's errors stay until the value changes", () => {
  test.each([
    ['<p data-error-for="a">&lt;b>Taken.</p>', "0"],
    ["", 'binding.setErrors({ a: "<b>Taken." })'],
  ])("%s%s", async (rendered, code) => {
    const page = await bind(AB + rendered, "{ a: { min: 2 } }");
    await run(code);
    await page.focus("#a");
    await press("Tab", "Shift+Tab");
    expect(await error()).toBe("<b>Taken.");
    await page.fill("#a", "xy");
    expect(await error()).toBe("");
  });

  test("and do not hold back a submit", async () => {
    await bind(A, "{ a: {} }");
    await run('binding.setErrors({ a: "Try again." })');
    await click("#go");
    expect(await run("log")).toEqual([{ values: { a: "" } }]);
  });
});

test("rows are added, cloned, renumbered and removed after binding", async () => {
  const page = await bind(
    '<div id="rows"></div><p data-error-for="lines"></p>',
    '{ lines: { minItems: 1, unique: "sku", each: { fields: { sku: { req: 2 } } } } }',
  );
  const messages = () => page.locator("#rows [data-error-for]").allTextContents();
  await click("#go");
  expect(await error("lines")).toBe("Add or choose at least 1.");
  await run(`rows.innerHTML = '<p><input name="lines[0].sku"></p>'`);
  expect(await error("lines")).toBe("");
  await click("#go");
  await run(
    `rows.append(rows.firstChild.cloneNode(true)); rows.lastChild.firstChild.name = "lines[4].sku"`,
  );
  expect([await messages(), await page.locator("[aria-invalid]").count()]).toEqual([
    [EMPTY, ""],
    1,
  ]);
  await type("a");
  await press("Tab", "a", "Tab");
  expect(await messages()).toEqual(["", "It's already in the list."]);
  await run(`rows.firstChild.remove(); rows.firstChild.firstChild.name = "lines[0].sku"`);
  await click("#go");
  expect([await messages(), await run("log.at(-1)")]).toEqual([
    [""],
    { values: { lines: [{ sku: "a" }] } },
  ]);
});
