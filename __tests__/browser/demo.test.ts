import { readFileSync } from "node:fs";
import { source as axe } from "axe-core";
import { pages } from "../support/pages";
import { errorOf, focused, useBrowser } from "./harness";

const session = useBrowser();

async function open() {
  const response = await session.page.goto(session.origin);
  const policy = response!.headers()["content-security-policy"];
  expect(policy).toContain("default-src 'none'");
  expect(policy).not.toContain("unsafe");
  await session.page.waitForSelector("[data-source]:not(:empty)");
  return session.page;
}

/** The browser logs each request that fails or is refused. */
function forgetRefusedRequests() {
  session.problems = session.problems.filter((text) => !text.startsWith("Failed to load resource"));
}

const summaryOf = (page) => page.locator("#order-summary li").allTextContents();

async function send(page) {
  await page.click("#order button.primary");
  await page.waitForSelector("#order-result:visible, #order-summary li");
}

test("the form can be filled in and sent with the keyboard alone", async () => {
  const page = await open();
  await page.keyboard.press("Tab"); // the language
  await page.keyboard.press("Tab"); // the link to the docs
  const typed = [
    "Eva Gil",
    "b-12345674",
    "eva@example.com",
    "+34 600 12 34 56",
    "28001",
    "29/02/1992",
    "ES91 2100 0418 4502 0005 1332",
    "eva",
    "Ñandú2468",
    "Ñandú2468",
  ];
  for (const text of typed) {
    await page.keyboard.press("Tab");
    await page.keyboard.type(text);
  }
  await page.keyboard.press("Enter");
  await page.waitForSelector("#values");
  expect(JSON.parse((await page.textContent("#values"))!)).toMatchObject({
    taxId: "B12345674",
    mobile: "600123456",
    iban: "ES9121000418450200051332",
  });
});

test("a language switch rewrites the visible errors, the async one too", async () => {
  const page = await open();
  await page.fill("#user", "admin");
  await page.keyboard.press("Enter");
  await page.getByText("Ese usuario ya existe.").waitFor();
  await page.selectOption("#language", "de");
  await page.getByText("Vollständiger Name").first().waitFor();
  await page.getByText("Dieser Benutzername").waitFor();
  expect([await errorOf(page, "name"), await errorOf(page, "user")]).toEqual([
    "Das Feld darf nicht leer sein.",
    "Dieser Benutzername ist vergeben.",
  ]);
});

test("the playground underlines, cleans and suggests, and markup stays text", async () => {
  const page = await open();
  await page.fill("#rules", '{ "trim": true, "allow": "a", "messages": { "allow": "<i>No</i>" } }');
  await page.fill("#value", " <b>hola");
  expect(await page.locator("#underlined mark").allTextContents()).toEqual(["<", ">"]);
  expect([await page.textContent("#messages"), await page.textContent("#cleaned")]).toEqual([
    "<i>No</i>",
    "<b>hola",
  ]);
  await page.click("#suggestion");
  expect([
    await page.inputValue("#value"),
    await page.textContent("#messages"),
    await focused(page),
  ]).toEqual(["bhola", "✓", "value"]);
});

test.each([
  ['{ "mni": 3 }', '"min"'],
  ["{", "JSON"],
  ["null", "rule set"],
])("the playground shows the error of %s", async (rules, error) => {
  const page = await open();
  await page.fill("#rules", rules);
  expect([await page.textContent("#rules-error"), await page.isVisible("#report")]).toEqual([
    expect.stringContaining(error),
    false,
  ]);
});

test("it opens in the browser's language, with a valid playground that lists the catalogue", async () => {
  await session.page.addInitScript(
    'Object.defineProperty(navigator, "languages", { value: ["nl", "fr-BE"] })',
  );
  const page = await open();
  await page.getByText("Nom complet").waitFor();
  expect([await page.inputValue("#language"), await page.textContent("#messages")]).toEqual([
    "fr",
    "✓",
  ]);
  await page.click('#rule-list button:text-is("max")');
  expect(await page.textContent("#messages")).toContain("20");
});

test("the password's needs are ticked off, and a user name shows that it is being checked", async () => {
  const page = await open();
  await page.fill("#user", "eva");
  await page.focus("#password");
  await page.getByText("Comprobando…").waitFor();
  await page.keyboard.type("a1");
  expect(await page.locator("#needs .met").allTextContents()).toEqual([
    "una minúscula",
    "un número",
  ]);
});

test("the order goes to the server, which may refuse it in turn", async () => {
  const page = await open();
  await page.click("#order-sample");
  await page.fill('[name="lines[2][sku]"]', "z-9");
  await page.setInputFiles("#receipt", {
    name: "<b>.pdf",
    mimeType: "application/pdf",
    buffer: Buffer.from("x"),
  });
  await page.click("#order button.primary");
  await page.getByRole("link", { name: "Fila 2, Referencia: Está agotado." }).click();
  forgetRefusedRequests();
  await page.keyboard.type("1");
  await page.keyboard.press("Enter");
  await page.waitForSelector("#order-values");
  expect(JSON.parse((await page.textContent("#order-values"))!)).toMatchObject({
    company: { cif: "B12345674" },
    lines: [{ price: 1234.5 }, { price: 12.5 }],
    receipt: { name: "<b>.pdf", size: 1 },
    terms: true,
  });
});

test("a switch of language words the server's error again, and every label", async () => {
  const page = await open();
  await page.click("#order-sample");
  await page.fill('[name="lines[1][sku]"]', "z-9");
  await send(page);
  forgetRefusedRequests();
  await page.fill("#until", "1/1/2020");
  await page.keyboard.press("Tab");
  await page.selectOption("#language", "ca");
  await page.getByText("Fes una comanda").waitFor();
  expect(await summaryOf(page)).toEqual([
    "Fila 1, Referència: Està exhaurit.",
    "Fins a: Ha de ser posterior a «Des de».",
  ]);
  expect([await errorOf(page, "lines.1.sku"), await page.getAttribute("html", "lang")]).toEqual([
    "Està exhaurit.",
    "ca",
  ]);
});

test("each text of the page exists in each language that it offers", async () => {
  const page = await open();
  for (const tag of await page.$$eval("#language option", (options) =>
    options.map((each) => each.lang),
  )) {
    await page.selectOption("#language", tag);
    await page.waitForSelector(`html[lang="${tag}"]`);
    expect([tag, await page.locator("[data-text]:empty").count()]).toEqual([tag, 0]);
  }
});

test.each([
  ["no connection", (route) => route.abort()],
  ["a 500", (route) => route.fulfill({ status: 500, json: { errors: { from: "Internal" } } })],
])("a send that meets %s says so, until one succeeds", async (_, answer) => {
  const page = await open();
  await page.click("#order-sample");
  await send(page);
  await page.route("**/order", answer, { times: 1 });
  await page.click("#order button.primary");
  await page.waitForSelector("#order-summary li");
  forgetRefusedRequests();
  expect([await summaryOf(page), await page.isVisible("#order-result")]).toEqual([
    ["No se pudo enviar el pedido. Reinténtalo."],
    false,
  ]);
  await page.click("#order button.primary");
  await page.waitForSelector("#order-result");
  expect(await summaryOf(page)).toEqual([]);
});

test("a double click removes one row, and the old result goes with it", async () => {
  const page = await open();
  await page.click("#order-sample");
  await send(page);
  await page.locator("#lines button").first().dblclick();
  expect([
    await page.locator("#lines .row").count(),
    await page.isVisible("#order-result"),
  ]).toEqual([1, false]);
});

test("after Back, the company's fields show if the company is chosen", async () => {
  const page = await open();
  await page.check('[value="company"]');
  await page.goto(`${session.origin}README.md`);
  await page.goBack();
  await page.waitForSelector('[value="company"]:checked');
  await page.waitForSelector("#cif");
});

test("a rule's button leaves a typo alone, and puts optional first", async () => {
  const page = await open();
  await page.fill("#rules", '{ "min": 3,');
  await page.click('#rule-list button:text-is("max")');
  expect(await page.inputValue("#rules")).toBe('{ "min": 3,');
  await page.fill("#rules", '{ "min": 3 }');
  await page.click('#rule-list button:text-is("optional")');
  expect(Object.keys(JSON.parse(await page.inputValue("#rules")))).toEqual(["optional", "min"]);
});

test("the server refuses a body that is too large, or that is no form", async () => {
  const post = async (body) =>
    (await fetch(`${session.origin}order`, { method: "POST", body })).status;
  expect([await post("x".repeat(3_000_001)), await post("x"), await post(new FormData())]).toEqual([
    413, 400, 422,
  ]);
});

test("it says how to install and to bind, and what the playground is, in both languages", async () => {
  const page = await open();
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(await page.textContent("#install")).toContain(
    `npm install path/to/${name}-${version}.tgz`,
  );
  expect(await page.textContent("#bind")).toContain("bindForm(form, fields, {");
  await page.getByText("No está en npm.").waitFor();
  await page.getByText("Elige un ejemplo").waitFor();
  await page.selectOption("#language", "en");
  await page.getByText("It is not on npm.").waitFor();
  await page.getByText("Pick an example").waitFor();
  expect(await page.locator("[data-text]:empty").count()).toBe(0);
});

test("the rules are shown as their file has them", async () => {
  const page = await open();
  const shown = await page.waitForSelector('[data-source="order-fields.mjs"]:not(:empty)');
  expect(await shown.textContent()).toBe(readFileSync("examples/web/order-fields.mjs", "utf8"));
});

test("the link to the docs leads to pages that link to each other", async () => {
  const page = await open();
  await page.getByRole("link", { name: "Lee la documentación" }).click();
  await page.getByRole("link", { name: "bindForm", exact: true }).click();
  await page.getByRole("heading", { name: "Without a bundler" }).waitFor();
  // The page's samples of markup stay text.
  expect(await page.locator("form, script").count()).toBe(0);
  await page.locator('a[href^="rules.md#"]').first().click();
  await page.waitForSelector(":target");
});

test("every page of the docs is served, and no other file of the repository", async () => {
  const status = async (path) => (await fetch(session.origin + path)).status;
  for (const path of [...pages, "docs/demo.png"])
    expect([path, await status(path)]).toEqual([path, 200]);
  for (const path of ["docs/", "docs/none.md", "docs/..%2FREADME.md", "eslint.config.mjs"])
    expect([path, await status(path)]).toEqual([path, 404]);
});

test("an invalid checkbox has an even red border, and can still be ticked", async () => {
  const page = await open();
  const terms = page.locator('[name="terms"]');
  const look = () =>
    terms.evaluate((box) => {
      const { appearance, border, boxShadow } = getComputedStyle(box);
      return { appearance, border, boxShadow };
    });
  await page.click("#order button.primary");
  expect(await look()).toEqual({
    appearance: "none",
    border: "2px solid rgb(179, 38, 30)",
    boxShadow: "none",
  });
  const { width, height } = (await terms.boundingBox())!;
  expect(width).toBeGreaterThan(16);
  expect(height).toBeCloseTo(width);
  await terms.check();
  expect(await look()).toMatchObject({ appearance: "auto", boxShadow: "none" });
});

test.each([320, 390, 1280])(
  "at %d pixels, with errors showing, nothing overflows and axe finds nothing",
  async (width) => {
    const page = await open();
    await page.setViewportSize({ width, height: 800 });
    await page.click("#order button.primary");
    await page.click("#signup button.primary");
    expect(await page.locator('#signup [aria-invalid="true"]').count()).toBe(10);
    await page.evaluate(axe);
    expect(
      await page.evaluate(
        "axe.run({ preload: false }).then(({ violations }) => violations.map(({ id }) => id))",
      ),
    ).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
    const unreadable = await page.$$eval(".source pre", (blocks) =>
      blocks
        .filter(
          (pre) =>
            pre.scrollWidth > pre.clientWidth || parseFloat(getComputedStyle(pre).fontSize) < 13,
        )
        .map((pre) => pre.textContent),
    );
    expect(unreadable).toEqual([]);
  },
);
