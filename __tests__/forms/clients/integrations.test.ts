/** The libraries that docs/integrations.md names without an example. */
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import { describeRoute, generateSpecs, validator } from "hono-openapi";
import { JSDOM } from "jsdom";
import { validameForm } from "../../../src";
import { withJsonSchema } from "../../../src/json-schema";
import { submitInReact, useGlobalsOf } from "../../support/react";

test.each(["WithConform", "WithNamedType", "WithFormAction"])("React, %s", async (name) => {
  jest.resetModules();
  const { window } = new JSDOM();
  useGlobalsOf(window);
  const Component = jest.requireActual("./Signups")[name];
  expect(await submitInReact(Component, window)).toEqual([{ dni: "12345678Z" }]);
});

test("tRPC awaits a check, and reports every field", async () => {
  const signup = validameForm({
    user: { check: async (user) => user === "admin" && "Ya existe." },
    dni: { req: 2, allow: "dni" },
  });
  const t = initTRPC.create();
  const router = t.router({
    signup: t.procedure.input(signup.schema).mutation(({ input }) => input),
  });
  const api = t.createCallerFactory(router)({});

  expect(await api.signup({ user: "eva", dni: "12345678-z" })).toEqual({
    user: "eva",
    dni: "12345678Z",
  });
  const error = await api.signup({ user: "admin", dni: "" }).catch((thrown) => thrown);
  expect(error.cause.issues).toMatchObject([
    { path: ["user"], message: "Ya existe." },
    { path: ["dni"], message: "No puede estar vacío." },
  ]);
});

test("hono-openapi describes a form", async () => {
  const line = validameForm({ units: { as: "number", maxDecimals: 0, minValue: 1 } });
  const app = new Hono().post(
    "/lines",
    describeRoute({ summary: "Add a line" }),
    validator("json", withJsonSchema(line)),
    (c) => c.json(c.req.valid("json")),
  );
  const schema = { properties: { units: { type: "integer", minimum: 1 } } };
  expect((await generateSpecs(app)).paths["/lines"]).toMatchObject({
    post: { requestBody: { content: { "application/json": { schema } } } },
  });
});
