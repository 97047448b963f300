/** A form bound from the `<script>` build, on a page that reserves no room for messages. */
import { errorOf, type useBrowser } from "./harness";

export const EMPTY = "It can't be empty.";
export const CALLBACKS =
  "onValid: (values) => log.push({ values }), onInvalid: (errors) => log.push({ errors })";
export const html = (body) => ({ contentType: "text/html; charset=utf-8", body });

export function helpersFor(session: ReturnType<typeof useBrowser>) {
  const run = (code: string) => session.page.evaluate(code);
  /** Lets the page act on what has just happened. */
  const settle = () => run("new Promise((done) => setTimeout(() => setTimeout(done)))");

  async function bind(
    controls: string,
    fields: string,
    options = CALLBACKS,
    { form = 'action="/sent"', head = "", tail = "" } = {},
  ) {
    const { page, origin } = session;
    await page.route("**/sent?*", (route) => route.fulfill(html("Sent")));
    await page.route("**/modules/**", (route) =>
      route.fulfill({ path: `node_modules/${route.request().url().split("/modules/")[1]}` }),
    );
    await page.route("**/form", (route) =>
      route.fulfill(
        html(`<!doctype html><link rel="icon" href="icon.svg"><script src="/dist/validame.min.js"></script>${head}
        <form id="f" ${form}>${controls}<button id="go" name="via" value="go">Go</button></form><input id="outside">${tail}`),
      ),
    );
    await page.goto(`${origin}form`);
    await run(`
      Validame.validameConfig.language = "en";
      window.log = [];
      window.asked = [];
      window.ask = (value, { signal } = {}) => new Promise((resolve, reject) => asked.push({ value, signal, resolve, reject }));
      window.before = document.body.innerHTML;
      window.binding = Validame.bindForm(document.forms[0], ${fields}, { ${options} }); 0`);
    return page;
  }

  return {
    run,
    bind,
    settle,
    error: (name = "a") => errorOf(session.page, name),
    type: (text) => session.page.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await session.page.keyboard.press(key);
    },
    /** A press of the mouse that is held for a moment, as a person's is. */
    async click(selector) {
      await session.page.click(selector, { delay: 80 });
      await settle();
    },
    /** Answers the nth question of `ask`. */
    async answer(n, how) {
      await run(`asked[${n}].${how}`);
      await settle();
    },
  };
}
