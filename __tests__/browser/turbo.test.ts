/** The Turbo recipe of the manual, with Turbo. */
import { readFileSync } from "node:fs";
import { errorOf, useBrowser } from "./harness";
import { helpersFor, html } from "./page";

const session = useBrowser();
const { run, click, type } = helpersFor(session);
const EMPTY = "No puede estar vacío.";

const RECIPE = /## Turbo[^]*?```js\n([^]*?)```/
  .exec(readFileSync("docs/integrations.md", "utf8"))![1]!
  .replace(/^import .*/, "const { bindForm } = Validame;")
  .replace(/^.*\/\/ →.*$/gm, "");

const PLAIN = `<div><input name="dni"></div><div><input name="city" required></div>`;
const WITH_SLOTS = (message = "") =>
  `<div><input name="dni"><span data-error-for="dni">${message}</span></div><div><input name="city" required></div>`;

/** A site whose first answer to a post is a 422 with the second body. */
async function visit(controls: string, refusal = "", { morphs = false, tail = "" } = {}) {
  const { page, origin } = session;
  const posts: string[] = [];
  const pageOf = (body) =>
    html(`<!doctype html><head><link rel="icon" href="/icon.svg">
      ${morphs ? '<meta name="turbo-refresh-method" content="morph">' : ""}
      <script src="/dist/validame.min.js"></script><script src="/turbo.js"></script>
      <script type="module">${RECIPE}</script></head><body>${body}</body>`);
  const formOf = (inner) =>
    pageOf(`<form id="f" method="post" action="/signup">${inner}<button id="go">Go</button></form>
      ${tail}<a id="away" href="/away">Away</a>`);
  await page.route("**/turbo.js", (route) =>
    route.fulfill({ path: "node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js" }),
  );
  await page.route("**/away", (route) => route.fulfill(pageOf("<h1>Elsewhere</h1>")));
  await page.route("**/signup", (route) => {
    if (route.request().method() === "GET") return route.fulfill(formOf(controls));
    posts.push(route.request().postData()!);
    return route.fulfill({ ...formOf(refusal), status: 422 });
  });
  await page.goto(`${origin}signup`);
  await run("window.first = f; 0");
  return { page, posts };
}

/** Does something, and waits until Turbo has rendered what it leads to. */
async function rendering(action: () => Promise<unknown>) {
  await run(
    'window.rendered = new Promise((done) => addEventListener("turbo:render", () => done(), { once: true })); 0',
  );
  await action();
  await run("rendered");
  session.problems = session.problems.filter((problem) => !problem.includes("422"));
}

test.each([
  ["messages that were made", PLAIN, ""],
  ["the page's own elements", WITH_SLOTS(), ""],
  ["a control outside the form", '<input name="city" required>', '<input name="dni" form="f">'],
])("Back to a cached page binds as the original did: %s", async (_, controls, tail) => {
  const { page, posts } = await visit(controls, "", { tail });
  await click("#go");
  expect(await errorOf(page, "dni")).toBe(EMPTY);
  await rendering(() => page.click("#away"));
  await rendering(() => page.goBack());
  expect(await run("f === first")).toBe(false);
  expect(await page.locator('[data-error-for="dni"]').allTextContents()).toEqual([""]);
  expect(await page.locator("[aria-invalid]").count()).toBe(0);

  await click("#go");
  expect(await errorOf(page, "dni")).toBe(EMPTY);
  await type("12345678Z");
  await click("#go");
  expect([posts, await run("document.activeElement.name")]).toEqual([[], "city"]);
});

describe.each([false, true])("a 422 answer, morphed: %p", (morphs) => {
  test.each([
    ["in the same markup", ""],
    ["below a notice that moves the fields", "<div>Look again.</div>"],
  ])("shows the server's message %s, and checks again", async (_, notice) => {
    const { page, posts } = await visit(WITH_SLOTS(), notice + WITH_SLOTS("Taken."), { morphs });
    await click("#go");
    await type("12345678Z");
    await page.fill("[name=city]", "Lugo");
    await rendering(() => page.click("#go"));
    expect([await run("f === first"), await errorOf(page, "dni")]).toEqual([morphs, "Taken."]);

    await page.fill("[name=dni]", "junk");
    await page.fill("[name=city]", "Lugo");
    await click("#go");
    expect(await page.locator('[data-error-for="dni"]').allTextContents()).toEqual([
      expect.stringContaining("DNI"),
    ]);
    await page.fill("[name=dni]", "12345678Z");
    await page.fill("[name=city]", "");
    await click("#go");
    expect(posts).toHaveLength(1);
  });
});

test("a refresh that morphs the summary into one of the page's elements loses no control", async () => {
  const { page } = await visit('<div><input name="dni" type="hidden"></div>', "", { morphs: true });
  const refresh = () => rendering(() => run("Turbo.visit(location.href, { action: 'replace' })"));
  await click("#go");
  await refresh();
  expect([await run("f === first"), await page.locator("[name=dni]").count()]).toEqual([true, 1]);
  await click("#go");
  expect(await page.locator("[data-error-summary] li").allInnerTexts()).toEqual([`dni: ${EMPTY}`]);
});
