/** The real libraries, through Standard Schema. */
import { sValidator } from "@hono/standard-validator";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FieldApi, FormApi } from "@tanstack/form-core";
import { Hono } from "hono";
import { createFormControl } from "react-hook-form";
import { ca } from "../../../locales/ca";
import { validameField, validameForm, validameUtils } from "../../../src";

const signup = validameForm({
  id: { req: 2, allow: "dni" },
  user: {
    async check(value) {
      await new Promise((resolve) => setTimeout(resolve, value.length % 7));
      return value.startsWith("taken") && { es: "Ocupado.", en: "Taken.", ca: "Ocupat." };
    },
  },
});

test("React Hook Form", async () => {
  const form = createFormControl({
    defaultValues: { id: "", user: "taken" },
    resolver: standardSchemaResolver(signup),
  });
  form.register("id");
  form.register("user");
  const [onValid, onInvalid] = [jest.fn(), jest.fn()];
  await form.handleSubmit(onValid, onInvalid)();
  expect(onInvalid.mock.calls[0][0]).toMatchObject({
    id: { message: "No puede estar vacío." },
    user: { message: "Ocupado." },
  });
  form.setValue("id", "12.345.678-z");
  form.setValue("user", "eva");
  await form.handleSubmit(onValid, onInvalid)();
  expect(onValid.mock.calls.map(([values]) => values)).toEqual([{ id: "12345678Z", user: "eva" }]);
});

test("TanStack Form, for the form and for a field", async () => {
  // Its developer tools start an interval, which would keep the process alive.
  jest.useFakeTimers({
    doNotFake: ["Date", "setTimeout", "clearTimeout", "nextTick", "queueMicrotask"],
  });
  const onSubmit = jest.fn();
  const form = new FormApi({
    defaultValues: { id: "12345678Z", user: "taken" },
    validators: { onSubmitAsync: signup },
    onSubmit,
  });
  form.mount();
  const user = new FieldApi({
    form,
    name: "user",
    validators: { onChange: validameField({ req: 2 }) },
  });
  user.mount();
  await form.handleSubmit();
  expect(user.state.meta.errors).toMatchObject([{ message: "Ocupado." }]);
  user.handleChange("");
  expect(user.state.meta.errorMap.onChange).toEqual([{ message: "No puede estar vacío." }]);
  user.handleChange("eva");
  await form.handleSubmit();
  expect(onSubmit).toHaveBeenCalledTimes(1);
  jest.useRealTimers();
});

describe("Hono", () => {
  validameUtils.addLocale(ca);
  const app = new Hono()
    .post("/own", async (c) => {
      const { valid, value, errors } = await signup.inspectAsync(await c.req.json(), {
        language: c.req.header("Accept-Language"),
      });
      return valid ? c.json(value) : c.json(errors, 400);
    })
    .post("/middleware", sValidator("json", signup), (c) => c.json(c.req.valid("json")));
  const post = async (path, body, language = "es") =>
    (
      await app.request(path, {
        method: "POST",
        body: JSON.stringify(body),
        headers: { "Content-Type": "application/json", "Accept-Language": language },
      })
    ).json();

  test("answers concurrent requests, each in its language", async () => {
    const answers = [
      ["en-GB,en;q=0.9", { id: "It can't be empty.", user: "Taken." }],
      ["es-MX", { id: "No puede estar vacío.", user: "Ocupado." }],
      ["ca,es;q=0.8", { id: "No pot estar buit.", user: "Ocupat." }],
    ];
    const requests = Array.from({ length: 60 }, (_, n) => answers[n % 3]);
    const bodies = await Promise.all(
      requests.map(([language], n) =>
        post("/own", { user: "taken".padEnd(n, "x") }, language as string),
      ),
    );
    expect(bodies).toEqual(requests.map(([, errors]) => errors));
  });

  test("its Standard Schema middleware hands on the cleaned values", async () => {
    expect(await post("/middleware", { id: "12345678-z", user: "eva", admin: true })).toEqual({
      id: "12345678Z",
      user: "eva",
    });
  });
});
