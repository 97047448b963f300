/** One body through nested data, every flat spelling and a page. */
import { JSDOM } from "jsdom";
import { validameForm } from "../../src";
import { bindForm } from "../../src/dom";
import { flatBodies } from "./bodies";

export function pageWith(html) {
  const { window } = new JSDOM(`<form>${html}</form>`);
  return window.document.querySelector("form") as HTMLFormElement;
}

/** What a submit gives to `onValid` or to `onInvalid`. */
export const submitted = (page, fields, options = {}) =>
  new Promise((resolve, onError) => {
    const onValid = (value) => resolve({ value });
    bindForm(page, fields, {
      ...options,
      onValid,
      onInvalid: (errors) => resolve({ errors }),
      onError,
    });
    page.requestSubmit();
  });

/** `{ value }` or `{ errors }`, which must be the same through them all. The data has only texts in it. */
export async function everywhere(fields, data, options = {}) {
  const form = validameForm(fields, options);
  const outcomeOf = async (body) => {
    const { valid, value, errors } = await form.inspectAsync(body);
    const asserted = await form.assertAsync(body).catch((error) => error.errors);
    expect(asserted).toEqual(valid ? value : errors);
    return valid ? { value } : { errors };
  };
  const outcome = await outcomeOf(data);
  // A list of one cannot be told from a value by a name that is merely repeated.
  for (const [spelling, body] of flatBodies(data).filter(
    ([name]) => !name.startsWith("repeated"),
  )) {
    expect([spelling, await outcomeOf(body)]).toEqual([spelling, outcome]);
    if (!(body instanceof URLSearchParams)) continue;
    const page = pageWith(
      [...body].map(([name, value]) => `<input name="${name}" value="${value}">`).join(""),
    );
    expect([`${spelling}, bound`, await submitted(page, form)]).toEqual([
      `${spelling}, bound`,
      outcome,
    ]);
  }
  return outcome;
}
