import { readdirSync, readFileSync } from "node:fs";
import { source as axe } from "axe-core";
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
  await page.getByText("Full name").first().waitFor();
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
  await page.getByText("Full name").waitFor();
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
  await page.getByRole("link", { name: "Referencia: Está agotado." }).click();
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
  await page.getByRole("link", { name: "In the browser", exact: true }).click();
  await page.getByRole("heading", { name: "Without a bundler" }).waitFor();
  // The page's samples of markup stay text.
  expect(await page.locator("form, script").count()).toBe(0);
  await page.locator('a[href^="reference.md#"]').first().click();
  await page.waitForSelector(":target");
});

test("every page of the docs is served, and no other file of the repository", async () => {
  const status = async (path) => (await fetch(session.origin + path)).status;
  for (const name of readdirSync("docs"))
    expect([name, await status(`docs/${name}`)]).toEqual([name, 200]);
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
