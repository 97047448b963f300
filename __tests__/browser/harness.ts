import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContext, type Page, chromium } from "playwright-core";

/** The program that an environment variable points to, or else one of these names on the `PATH`. */
export function findBrowser(variable: string, names: string[]) {
  const onPath = process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] || onPath.find(existsSync);
  if (!found) throw new Error(`Install ${names[0]}, or set ${variable}.`);
  return found;
}

export const launchChromium = () =>
  chromium.launch({
    executablePath: findBrowser("CHROMIUM_PATH", ["chromium", "chromium-browser"]),
    args: ["--disable-quic"],
  });

/** The demo server, and a fresh page for each test. A test fails on any error that it leaves in `problems`. */
export function useBrowser() {
  const session = { origin: "", page: undefined as unknown as Page, problems: [] as string[] };
  let server: ChildProcess;
  let browser: Browser;
  let context: BrowserContext;

  beforeAll(async () => {
    server = spawn(process.execPath, ["examples/serve.mjs"], {
      env: { ...process.env, PORT: "0" },
    });
    session.origin = String((await once(server.stdout!, "data"))[0]).trim();
    browser = await launchChromium();
    // A context takes half a second to open, and no test stores anything in it.
    context = await browser.newContext({ locale: "es-ES", hasTouch: true });
    await context.newPage(); // Keeps its window open between tests.
  });
  afterAll(async () => {
    server.kill();
    await browser?.close();
  });
  beforeEach(async () => {
    const page = (session.page = await context.newPage());
    page.setDefaultTimeout(20_000);
    session.problems = [];
    page.on("pageerror", (error) => session.problems.push(error.message));
    page.on(
      "console",
      (message) => message.type() === "error" && session.problems.push(message.text()),
    );
    page.on(
      "request",
      (request) => request.url().startsWith(session.origin) || session.problems.push(request.url()),
    );
  });
  afterEach(async () => {
    await session.page.close();
    expect(session.problems).toEqual([]);
  });
  return session;
}

export const errorOf = (page: Page, name: string) => page.textContent(`[data-error-for="${name}"]`);
export const focused = (page: Page) =>
  page.evaluate("document.activeElement.name || document.activeElement.id");
