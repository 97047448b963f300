/** Starts the recipes of docs/integrations.md on the loopback address, around a form of the test's. */
import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import {
  Agent,
  type IncomingMessage,
  type RequestListener,
  createServer,
  request,
} from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { compileFunction } from "node:vm";
import { getRequestListener } from "@hono/node-server";
import ts from "typescript";

const sections = readFileSync("docs/integrations.md", "utf8").split(/^## /m);
const load = (name) => jest.requireActual(name.replace(/^validame-ts/, "../../src"));

/** Runs a recipe up to its trial, with these values in the place of its constants of the same names. */
function runRecipe(heading: string, result: string, standIns: object) {
  const section = sections.find((text) => text.startsWith(`${heading}\n`))!;
  const [, code] = /^```js\n([^]*?)^\/\/ Try it:/m.exec(section)!;
  const { statements } = ts.createSourceFile("recipe.js", code!, ts.ScriptTarget.Latest, true);
  const kept = statements.filter(
    (node) =>
      !ts.isVariableStatement(node) ||
      !(node.declarationList.declarations[0]!.name.getText() in standIns),
  );
  expect(statements.length - kept.length).toBe(Object.keys(standIns).length);
  const { outputText } = ts.transpileModule(kept.map((node) => node.getText()).join("\n"), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const scope = { require: load, exports: {}, ...standIns };
  return compileFunction(
    `${outputText}\nreturn ${result};`,
    Object.keys(scope),
  )(...Object.values(scope));
}

/** Answers with the values. Only a real `File` is described, with its content. */
async function save(value: unknown): Promise<unknown> {
  if (value instanceof File)
    return { name: value.name, type: value.type, text: await value.text() };
  if (Array.isArray(value)) return Promise.all(value.map(save));
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, each]) => [key, await save(each)])),
  );
}

export const ACTION_ID = "orders#placeOrder";

/** What a framework does around an action. A call by script has a header that names the action. */
function actionHost(order): RequestListener {
  const { decodeAction, decodeReplyFromBusboy } = load("react-server-dom-webpack/server");
  const requests = new AsyncLocalStorage<Headers>();
  const headers = async () => requests.getStore();
  const placeOrder = runRecipe("React's server actions", "placeOrder", { order, save, headers });

  async function call(request: IncomingMessage) {
    if (request.headers["action"]) {
      const parser = load("busboy")({ headers: request.headers, defParamCharset: "utf8" });
      const reply = decodeReplyFromBusboy(parser, {});
      request.pipe(parser);
      return placeOrder(...(await reply));
    }
    const stream = Readable.toWeb(request) as ReadableStream;
    const body = await new Response(stream, { headers: requests.getStore() }).formData();
    Object.assign(globalThis, {
      __webpack_require__: () => ({ placeOrder: placeOrder.bind(null, {}) }),
    });
    const manifest = { [ACTION_ID]: { id: "orders", chunks: [], name: "placeOrder" } };
    return (await decodeAction(body, manifest))();
  }

  return (request, response) =>
    requests.run(new Headers(request.headers as Record<string, string>), call, request).then(
      (state) =>
        response.writeHead(state.errors ? 422 : 200).end(JSON.stringify(state.errors ?? state)),
      (error) => response.writeHead(500).end(String(error)),
    );
}

const listeners = {
  Hono: (order) =>
    getRequestListener(runRecipe("Hono", "app", { order, save }).fetch, {
      overrideGlobalObjects: false,
    }),
  Express: (order) => runRecipe("Express", "app", { order, save }),
  async Fastify(order) {
    const app = runRecipe("Fastify", "app", { order, save });
    await app.ready();
    return app.routing;
  },
  actions: actionHost,
};

export type Recipe = keyof typeof listeners;

export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    async post(body: string | Blob, headers: Record<string, string>, path = "/orders") {
      const bytes = Buffer.from(await new Blob([body]).arrayBuffer());
      // A connection of its own, since a server may hang up after it has refused a body.
      const agent = new Agent({ keepAlive: true });
      const sent = request(origin + path, { method: "POST", headers, agent }).end(bytes);
      const [response] = await once(sent, "response");
      sent.on("error", () => {});
      const [status, answer] = [response.statusCode, await text(response)];
      agent.destroy();
      return { status, ...([200, 422].includes(status) && { answer: JSON.parse(answer) }) };
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export const start = async (recipe: Recipe, form: unknown) => serve(await listeners[recipe](form));

export type Running = Awaited<ReturnType<typeof start>>;
