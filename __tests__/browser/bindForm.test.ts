/** `bindForm` from the `<script>` build. Code for the page is written as text, and run by the browser. */
import { readFileSync } from "node:fs";
import { focused, useBrowser } from "./harness";
import { CALLBACKS, EMPTY, helpersFor } from "./page";

const session = useBrowser();
const { run, error, press, type, answer, bind } = helpersFor(session);

const A = '<input name="a" id="a">';
const AB = `${A}<input name="b" id="b">`;

test("a field is checked when it is left, then at each input while it shows an error", async () => {
  const page = await bind(AB, "{ a: { min: 3 }, b: { req: 2 } }");
  await page.focus("#a");
  await type("x");
  expect(await error()).toBe("");
  await press("Tab");
  expect([await error(), await error("b")]).toEqual([expect.stringContaining("has 1"), ""]);
  await page.focus("#a");
  await press("End", "y");
  expect(await error()).toContain("has 2");
  await press("z");
  expect(await error()).toBe("");
  await press("Backspace");
  expect(await error()).toBe("");
});

test("the message is text, in a live region, and known to the browser", async () => {
  const page = await bind(
    `<label>A <input name="a" id="a" aria-describedby="hint"></label>`,
    "{ a: { check: (value) => value } }",
  );
  const state = `[a.getAttribute("aria-invalid"), a.validationMessage, a.getAttribute("aria-describedby")]`;
  const markup = '<img src="x" onerror="log.push(1)">';
  await page.fill("#a", markup);
  await press("Tab");
  const slot = page.locator('label + [data-error-for="a"][aria-live="polite"]');
  const described = `hint ${await slot.getAttribute("id")}`;
  expect([await slot.textContent(), await page.locator("img").count()]).toEqual([markup, 0]);
  expect(await run(state)).toEqual(["true", markup, described]);
  await page.fill("#a", "");
  expect(await run(state)).toEqual([null, "", described]);
});

test("an invalid submit is stopped and focuses the first failed field; a valid one gives cleaned values", async () => {
  const page = await bind(
    `${AB}<input name="other" value="x">`,
    '{ b: { req: 2 }, a: { req: 2, allow: "dni" } }',
  );
  await page.click("#go");
  expect([await focused(page), await error("b")]).toEqual(["a", EMPTY]);
  await page.fill("#a", "12.345.678-z");
  await page.fill("#b", "b");
  await press("Enter");
  expect(await run("log")).toEqual([
    { errors: { a: EMPTY, b: EMPTY } },
    { values: { a: "12345678Z", b: "b" } },
  ]);
});

test.each([
  ["sync", "{ req: 2 }"],
  ["async", '{ check: async () => "" }'],
])("without onValid, a %s form is submitted with its button", async (_, rules) => {
  const page = await bind(
    `${A}<input name="requestSubmit"><input name="elements"><button id="two" name="via" value="two">2</button>`,
    `{ a: ${rules} }`,
    "",
  );
  await page.fill("#a", "x");
  await page.click("#go");
  await page.waitForURL("**/sent?a=x&requestSubmit=&elements=&via=go");
  expect(await page.textContent("body")).toBe("Sent");
});

test("formnovalidate skips the checks", async () => {
  const page = await bind(
    `${A}<button id="draft" formnovalidate>Draft</button>`,
    "{ a: { req: 2 } }",
  );
  await page.click("#draft");
  await page.waitForURL("**/sent?a=");
  expect(await page.textContent("body")).toBe("Sent");
});

test("the browser still judges a control without rules", async () => {
  const page = await bind(`${A}<input name="b" id="b" required>`, "{ a: {} }");
  await page.click("#go");
  expect([await run("log"), await focused(page)]).toEqual([[], "b"]);
});

test("a rule set that throws stops the submit", async () => {
  const page = await bind(A, "{ a: { mni: 1 } }", "");
  await page.click("#go");
  expect(await run("location.pathname")).toBe("/form");
  expect(session.problems.splice(0)).toEqual([expect.stringContaining('"mni"')]);
});

test("a sameAs field is checked again when the other changes, once it has been visited", async () => {
  const page = await bind(AB, '{ a: {}, b: { sameAs: "a" } }');
  await page.fill("#a", "x");
  expect(await error("b")).toBe("");
  await page.fill("#b", "x");
  await page.fill("#a", "xy");
  expect(await error("b")).toBe("The two fields don't match.");
  await page.fill("#a", "x");
  expect(await error("b")).toBe("");
});

test("nothing is checked or corrected during composition", async () => {
  const page = await bind(A, '{ a: { req: 2, allow: "a ñ" } }', "autocorrect: true");
  await page.click("#go");
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  expect([await page.inputValue("#a"), await error()]).toEqual(["´", EMPTY]);
  await devtools.send("Input.insertText", { text: "Á" });
  expect([await page.inputValue("#a"), await error()]).toEqual(["á", ""]);
});

describe("autocorrect", () => {
  test("keeps the caret in place, and asks no server", async () => {
    const page = await bind(
      A,
      '{ a: { check: ask, allow: "aA _", capitalized: true } }',
      "autocorrect: true",
    );
    await page.focus("#a");
    await type("ana gil");
    await press("Home", "ArrowRight");
    await type("1d2ria");
    expect(await run("[a.value, a.selectionStart, asked.length]")).toEqual(["Adriana Gil", 5, 0]);
  });

  test("lets the person delete, and leaves a password alone", async () => {
    const page = await bind(
      `${A}<input name="b" id="b" type="password">`,
      '{ a: { startsWith: "ES-" }, b: { allow: "a" } }',
      "autocorrect: true",
    );
    await page.focus("#a");
    await type("1");
    expect(await page.inputValue("#a")).toBe("ES-1");
    await press("Backspace", "Backspace", "Tab", "1");
    expect(await run("[a.value, b.value]")).toEqual(["ES", "1"]);
  });
});

describe("async rules", () => {
  const ASKS = "{ a: { check: ask } }";

  test("a late answer never overwrites a newer one", async () => {
    const page = await bind(A, ASKS);
    await page.fill("#a", "old");
    await press("Tab");
    await page.fill("#a", "new");
    await page.waitForFunction("asked.length === 2");
    expect(await run("asked.map(({ value }) => value)")).toEqual(["old", "new"]);
    await answer(1, 'resolve("Newer.")');
    await answer(0, 'resolve("Older.")');
    expect(await error()).toBe("Newer.");
  });

  test("a submit waits, and a double one counts once", async () => {
    await bind(A, ASKS);
    await run("f.requestSubmit(); f.requestSubmit()");
    expect(await run("[log, asked.length]")).toEqual([[], 1]);
    await answer(0, "resolve()");
    expect(await run("log")).toEqual([{ values: { a: "" } }]);
  });

  test("a rejection blocks the submit, and is reported", async () => {
    await bind(A, ASKS, `onError: (error) => log.push(error), ${CALLBACKS}`);
    await run("f.requestSubmit()");
    await answer(0, 'reject("down")');
    expect(await run("log")).toEqual([
      "down",
      { errors: { a: "It couldn't be checked. Try again." } },
    ]);
  });

  test.each([
    ["an edit", 'a.value = "edited"'],
    ["a reset", "f.reset()"],
    ["destroy", "binding.destroy()"],
  ])("%s cancels a waiting submit", async (_, code) => {
    await bind(A, ASKS);
    await run(`f.requestSubmit(); ${code}`);
    await answer(0, "resolve()");
    expect(await run("log")).toEqual([]);
  });
});

test("every kind of control works, and disabled ones are skipped", async () => {
  const page = await bind(
    `<textarea name="t"></textarea><select name="s"><option value="">-<option>M</select>
     <input type="radio" name="r" value="1" id="r1"><input type="radio" name="r" value="2" id="r2"><input type="checkbox" name="c" id="c">
     <input name="d" disabled><fieldset disabled><input name="e"></fieldset>`,
    "Object.fromEntries([...'tsrcdeo'].map((name) => [name, { req: 2 }]))",
  );
  await run('outside.name = "o"; outside.setAttribute("form", "f")');
  await page.click("#go");
  await page.fill("textarea", "a\nb");
  await page.selectOption("select", "M");
  await page.check("#r2");
  await page.check("#c");
  await page.fill("#outside", "o");
  expect((await page.locator("[data-error-for]").allTextContents()).join("")).toBe("");
  await page.click("#go");
  expect(await run("log")).toEqual([
    {
      errors: {
        t: EMPTY,
        s: "Choose an option.",
        r: "Choose an option.",
        c: "Tick this box to continue.",
        o: EMPTY,
      },
    },
    { values: { t: "a\nb", s: "M", r: "2", c: "on", o: "o" } },
  ]);
});

test("refresh rewrites the visible errors, with a language from its own script", async () => {
  const page = await bind(AB, "{ a: { req: 2 }, b: { req: 2 } }");
  await page.addScriptTag({ url: "/dist/locales/ca.min.js" });
  await run('a.focus(); a.blur(); Validame.validameConfig.language = "ca"; binding.refresh()');
  expect([await error(), await error("b")]).toEqual(["No pot estar buit.", ""]);
});

test("the language option wins over the global", async () => {
  await (await bind(A, "{ a: { req: 2 } }", 'language: "es"')).click("#go");
  expect(await error()).toBe("No puede estar vacío.");
});

test("a reset clears the errors, and those still to come", async () => {
  await bind(AB, "{ a: { req: 2 }, b: { check: ask } }");
  await run("f.requestSubmit(); f.reset()");
  await answer(0, 'resolve("Late.")');
  expect([await error(), await error("b"), await run("f.checkValidity()")]).toEqual(["", "", true]);
});

test("destroy leaves the form as it was found", async () => {
  const page = await bind(
    `<input name="a" id="a" aria-invalid="false" aria-describedby="hint"><p data-error-for="a"><b>Old</b></p><input name="b">`,
    "{ a: { req: 2 }, b: { check: ask } }",
  );
  await run("f.requestSubmit(); binding.destroy()");
  await answer(0, 'resolve("Late.")');
  await page.focus("#a");
  await press("Tab");
  expect(await run("document.body.innerHTML")).toBe(await run("before"));
  expect(await run("f.checkValidity()")).toBe(true);
});

test("the page in docs/reference/binder.md", async () => {
  const { page, origin } = session;
  const example = /```html\n([^]*?)```/.exec(readFileSync("docs/reference/binder.md", "utf8"))![1];
  const body = `<link rel="icon" href="icon.svg">${example}`;
  await page.route("**/example", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${origin}example`);
  await page.click("button");
  expect(await error("dni")).toBe("No pot estar buit.");
});
