/** The members of a form that report every failure. Each resolves to the errors of a body. */
import { ValidameError } from "../../../src";
import { OPTIONS } from "./kinds";

async function thrownBy(assert) {
  try {
    await assert();
    return {};
  } catch (error) {
    if (!(error instanceof ValidameError)) throw error;
    return error.errors;
  }
}

export const askStandard = (form, body) =>
  form.schema["~standard"].validate(body, { libraryOptions: OPTIONS });

export const DOORS = [
  (form, body) => form(body, OPTIONS),
  (form, body) => form.inspect(body, OPTIONS).errors,
  async (form, body) => (await form.inspectAsync(body, OPTIONS)).errors,
  (form, body) => thrownBy(() => form.assert(body, OPTIONS)),
  (form, body) => thrownBy(() => form.assertAsync(body, OPTIONS)),
  async (form, body) => {
    const { issues = [] } = await askStandard(form, body);
    return Object.fromEntries(issues.map(({ path = [], message }) => [path.join("."), message]));
  },
];
