/** `bindForm` with widgets that hide the real control and show their own. */
import { focused, useBrowser } from "./harness";
import { CALLBACKS, EMPTY, helpersFor } from "./page";

const session = useBrowser();
const { run, error, press, type, click, bind } = helpersFor(session);

const files = (script, style) =>
  `<script src="/modules/${script}"></script><link rel="stylesheet" href="/modules/${style}">`;
const TOM = files(
  "tom-select/dist/js/tom-select.complete.js",
  "tom-select/dist/css/tom-select.css",
);
const CHOICES = files(
  "choices.js/public/assets/scripts/choices.js",
  "choices.js/public/assets/styles/choices.css",
);
const FLATPICKR = files("flatpickr/dist/flatpickr.js", "flatpickr/dist/flatpickr.css");
const SELECT = '<select name="a" id="a"><option value=""></option><option value="x">Ex</select>';
const MULTIPLE = '<select name="a" id="a" multiple><option value="x">Ex</select>';
const INPUT = '<input name="a" id="a">';

const tom = {
  head: TOM,
  start: 'new TomSelect("#a")',
  box: ".ts-wrapper",
  choose: () => click(".ts-control").then(() => click('.option[data-value="x"]')),
};
const choices = {
  head: CHOICES,
  start: 'new Choices("#a")',
  box: ".choices",
  choose: () => click(".choices").then(() => click('.choices__item--choice[data-value="x"]')),
};
const flatpickr = {
  head: FLATPICKR,
  control: INPUT,
  box: "input[readonly]",
  choose: () => click("input[readonly]").then(() => click(".flatpickr-day.today")),
};
const WIDGETS = [
  { name: "Tom Select", ...tom, control: SELECT },
  { name: "Tom Select, multiple", ...tom, control: MULTIPLE },
  { name: "Choices", ...choices, control: SELECT },
  { name: "Choices, multiple", ...choices, control: MULTIPLE },
  {
    name: "Choices, text",
    ...choices,
    control: INPUT,
    choose: () => click(".choices").then(() => type("x\n")),
  },
  { name: "flatpickr", ...flatpickr, start: 'flatpickr("#a")' },
  { name: "flatpickr, altInput", ...flatpickr, start: 'flatpickr("#a", { altInput: true })' },
];

describe.each(WIDGETS)("$name", ({ head, control, start, box, choose }) => {
  const hasFocus = () => run(`document.querySelector("${box}").matches(":focus-within")`);
  const leave = async () => {
    await session.page.mouse.click(900, 600, { delay: 50 });
    await session.page.waitForTimeout(50);
  };

  test.each(["before", "after"])("started %s binding", async (moment) => {
    const page = await bind(
      `<div><label for="a">Name</label>${control}</div>`,
      "{ a: { req: 2 } }",
      CALLBACKS,
      { head, tail: moment === "before" ? `<script>${start}</script>` : "" },
    );
    if (moment === "after") await run(`void ${start}`);
    await click(box);
    expect(await error()).toBe("");
    await leave();
    expect(await error()).not.toBe("");

    await click("#go");
    expect(await hasFocus()).toBe(true);
    expect(await page.locator(`${box} + [data-error-for="a"]`).isVisible()).toBe(true);
    const marked = `:is(${box}, ${box} *)[aria-invalid="true"][aria-describedby]:visible`;
    expect(await page.locator(marked).count()).toBeGreaterThan(0);
    expect(await page.locator("[data-error-summary]").count()).toBe(0);

    await leave();
    await choose();
    expect([await error(), await page.locator('[aria-invalid="true"]').count()]).toEqual(["", 0]);
    await leave();
    await click("#go");
    expect(await run("log.at(-1).values.a")).toBe(await run("new FormData(f).get('a')"));
  });

  test.each([
    ["before it", `<label for="a">Name</label>${control}`],
    ["around it", `<label>Name ${control}</label>`],
  ])("the summary links to it, in a step that was hidden, by a label %s", async (_, field) => {
    const page = await bind(
      `<div id="list"></div><div id="step" hidden>${field}</div>`,
      "{ a: { req: 2 } }",
      "summary: list",
      { head, tail: `<script>${start}</script>` },
    );
    await run("step.hidden = false");
    await click("#go");
    expect(await page.textContent("#list a")).toBe(`Name: ${await error()}`);
    await click("#list a");
    expect(await hasFocus()).toBe(true);
  });
});

test("a widget that is started on a control with an error takes over its message and its mark", async () => {
  const page = await bind(SELECT, "{ a: { req: 2 } }", CALLBACKS, { head: TOM });
  await click("#go");
  await run(`void ${tom.start}`);
  expect(await page.textContent(".ts-wrapper + [data-error-for]")).toBe("Choose an option.");
  expect(await page.getAttribute(".ts-control input", "aria-invalid")).toBe("true");
});

describe("what is no widget", () => {
  const HIDDEN = '<input type="hidden" name="a">';
  const CLASSED = '<input type="hidden" name="a" class="token">';
  test.each([
    `${HIDDEN}<input>`,
    `<div>${HIDDEN}<p><input type="search"></p></div>`,
    `${CLASSED}<input id="search">`,
    `${CLASSED}<input placeholder="Search">`,
    `${CLASSED}<label>Search <input></label>`,
    `${CLASSED}${SELECT.replace('name="a"', 'name="b"')}`,
  ])("the error of a plain hidden input goes into the summary: %s", async (controls) => {
    const page = await bind(controls, "{ a: { req: 2 } }", CALLBACKS, {
      head: TOM,
      tail: `<script>if (window.a) ${tom.start}</script>`,
    });
    await click("#go");
    expect(await page.locator(":focus li").allInnerTexts()).toEqual([`a: ${EMPTY}`]);
    expect(await page.locator("[aria-invalid]:visible").count()).toBe(0);
  });

  test("a control in a step that was hidden keeps its focus from the input after it", async () => {
    const page = await bind(`<div id="step" hidden>${INPUT}<input></div>`, "{ a: { req: 2 } }");
    await run("step.hidden = false");
    await page.focus("#go");
    await press("Enter");
    expect(await focused(page)).toBe("a");
  });
});
