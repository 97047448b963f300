/** Groups, lists and files through the real libraries. */
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { sValidator } from "@hono/standard-validator";
import { FieldApi, FormApi } from "@tanstack/form-core";
import express from "express";
import { Hono } from "hono";
import { JSDOM } from "jsdom";
import { validameForm } from "../../../src";
import { formData } from "../../support/bodies";

const EMPTY = "No puede estar vacío.";
const lines = { each: { fields: { price: { as: "number" } } } } as const;

test("React Hook Form", async () => {
  const { window } = new JSDOM("<div></div>");
  const { document, navigator, HTMLElement, FileList } = window;
  const globals = {
    window,
    document,
    navigator,
    HTMLElement,
    FileList,
    IS_REACT_ACT_ENVIRONMENT: true,
  };
  Object.assign(globalThis, globals);
  const { act, createElement } = await import("react");
  const { createRoot } = await import("react-dom/client");
  const { Order } = await import("./Order");
  const save = jest.fn();
  const find = (selector) => document.querySelector(selector);
  await act(async () => createRoot(find("div")).render(createElement(Order, { save })));

  await act(async () => find("button").click());
  await act(async () => find("form").requestSubmit());
  expect([...document.querySelectorAll("output")].map(({ textContent }) => textContent)).toEqual([
    "Marca esta casilla para continuar.",
    "",
    EMPTY,
  ]);

  await act(async () => find("[name=terms]").click());
  await act(async () => {
    const input = find('[name="lines.1.price"]');
    Reflect.set(window.HTMLInputElement.prototype, "value", "2", input);
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
  });
  await act(async () => find("form").requestSubmit());
  expect(save.mock.calls).toEqual([[{ terms: true, lines: [{ price: 1234.5 }, { price: 2 }] }]]);
  for (const name of Object.keys(globals)) delete globalThis[name];
});

test("TanStack Form", async () => {
  // Its developer tools start an interval, which would keep the process alive.
  jest.useFakeTimers({
    doNotFake: ["Date", "setTimeout", "clearTimeout", "nextTick", "queueMicrotask"],
  });
  const form = new FormApi({
    defaultValues: { lines: [{ price: 1 }, { price: "" }] },
    validators: { onSubmit: validameForm({ lines }) },
  });
  form.mount();
  const price = new FieldApi({ form, name: "lines[1].price" });
  price.mount();
  await form.handleSubmit();
  expect(price.state.meta.errors).toMatchObject([{ message: EMPTY }]);
  jest.useRealTimers();
});

test.each(["/own", "/middleware"])("a multipart request to Hono at %s", async (path) => {
  const order = validameForm({ lines, tags: { each: {} }, receipt: { file: { accept: ".pdf" } } });
  const answer = (c, { receipt, ...rest }) => c.json({ ...rest, receipt: receipt.name });
  const app = new Hono()
    .post("/own", async (c) => answer(c, order.assert(await c.req.formData())))
    .post("/middleware", sValidator("form", order), (c) => answer(c, c.req.valid("form")));
  const body = formData([
    ["lines[0].price", "2,5"],
    ["tags[]", "a"],
    ["tags[]", "b"],
    ["receipt", new File(["x"], "a.pdf")],
  ]);
  const response = await app.request(path, { method: "POST", body });
  expect(await response.json()).toEqual({
    lines: [{ price: 2.5 }],
    tags: ["a", "b"],
    receipt: "a.pdf",
  });
});

test("Express with extended: true", async () => {
  const order = validameForm({ lines, terms: { as: "boolean" } });
  const server = express()
    .use(express.urlencoded({ extended: true }))
    .post("/", (request, response) => void response.json(order.assert(request.body)))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    const body = new URLSearchParams("lines[5000][price]=2&lines[0][price]=1&terms=0&terms=1");
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
      method: "POST",
      body,
    });
    expect(await response.json()).toEqual({ lines: [{ price: 1 }, { price: 2 }], terms: true });
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
