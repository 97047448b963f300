/**
 * One form gives the same values and errors behind each recipe of docs/integrations.md.
 *
 * @jest-environment-options {"customExportConditions": ["react-server", "node"]}
 */
import express from "express";
import multer from "multer";
import { validameConfig, validameForm } from "../../src";
import { formData } from "../support/bodies";
import { type Encoded, type Entry, UNTOUCHED, json, multipart, urlencoded } from "./browser";
import { ACTION_ID, type Recipe, type Running, serve, start } from "./recipes";

const { encodeReply } = jest.requireActual("react-server-dom-webpack/client.edge");

jest.setTimeout(60_000);

const order = validameForm({
  name: { trim: true, req: 2 },
  comment: { as: "string", optional: true },
  total: { as: "number", decimalMark: ",", above: 0 },
  news: { as: "boolean", default: true },
  extras: { each: { as: "string", oneOf: ["gift", "express", "insured"] } },
  lines: {
    minItems: 1,
    each: {
      optional: true,
      fields: { sku: { req: 2 }, units: { as: "number" }, sketch: { optional: true, file: true } },
    },
  },
  receipt: { file: { accept: ".pdf" } },
  photo: { optional: true, file: { accept: "image/*", maxSize: 100 } },
  annexes: { each: { optional: true, file: true } },
});

const upload = (name: string, type = "application/pdf", text = `«${name}»\r\n`) => ({
  sent: new File([text], name, { type }),
  read: { name, type, text },
});
const receipt = upload("recibo año 2027 €.pdf");
const photo = upload("写真 🙂.png", "image/png");
const annexes = [upload("a.pdf"), upload("50%25 ü.pdf"), upload("a.pdf", "text/plain", "")];

type Filling = Record<string, Entry[1] | Entry[1][]>;

const row = (index: number, sku: string, units: string, sketch = UNTOUCHED): Filling => ({
  [`lines[${index}][sku]`]: sku,
  [`lines[${index}][units]`]: units,
  [`lines[${index}][sketch]`]: sketch,
});
const LEAST: Filling = {
  name: " Begoña ",
  comment: "",
  total: "1.234,50",
  news: "0",
  ...row(0, "A-1", "2"),
  receipt: receipt.sent,
  photo: UNTOUCHED,
  annexes: UNTOUCHED,
};
const FIRST_LINE = { sku: "A-1", units: 2 };
const LEAST_VALUES = {
  name: "Begoña",
  total: 1234.5,
  news: false,
  extras: [],
  lines: [FIRST_LINE],
  receipt: receipt.read,
  annexes: [],
};

const entriesOf = (changes: Filling) =>
  Object.entries({ ...LEAST, ...changes }).flatMap(([name, values]) =>
    [values].flat().map((value): Entry => [name, value]),
  );

async function calledByScript(entries: Entry[]): Promise<Encoded> {
  const [body, headers] = multipart([...(await encodeReply([{}, formData(entries)]))]);
  return [body, { ...headers, Action: ACTION_ID }];
}

const ROUTES = ["Hono", "Express", "Fastify"] as const;
const DOORS: [string, Recipe, (entries: Entry[]) => Encoded | Promise<Encoded>][] = [
  ["Hono", "Hono", multipart],
  ["Express", "Express", multipart],
  ["Fastify", "Fastify", multipart],
  ["an action called by script", "actions", calledByScript],
  [
    "an action posted natively",
    "actions",
    (entries) => multipart([[`$ACTION_ID_${ACTION_ID}`, ""], ...entries]),
  ],
];

const servers = {} as Record<Recipe, Running>;
beforeAll(async () => {
  for (const recipe of [...ROUTES, "actions"] as const)
    servers[recipe] = await start(recipe, order);
});
afterAll(() => Object.values(servers).forEach((server) => server.close()));

const manyRows = Array.from({ length: 120 }, (_, index) => ({ sku: `S${index}`, units: index }));

const VALID: [string, Filling, object][] = [
  ["the least that passes", {}, {}],
  ["a ticked box after its hidden 0", { news: ["0", "1"] }, { news: true }],
  ["one box of a group", { extras: "gift" }, { extras: ["gift"] }],
  ["two boxes of a group", { extras: ["gift", "insured"] }, { extras: ["gift", "insured"] }],
  ["a group named with []", { "extras[]": ["", "gift"] }, { extras: ["gift"] }],
  ["a text of several lines", { comment: "$1 ñ\n--\n🙂" }, { comment: "$1 ñ\n--\n🙂" }],
  ["a text with its dirname", { comment: "Hi", "comment.dir": "ltr" }, { comment: "Hi" }],
  ["the optional file", { photo: photo.sent }, { photo: photo.read }],
  [
    "several files of one name",
    { annexes: annexes.map(({ sent }) => sent) },
    { annexes: annexes.map(({ read }) => read) },
  ],
  [
    "a touched and an untouched input of one name",
    { annexes: [UNTOUCHED, receipt.sent] },
    { annexes: [receipt.read] },
  ],
  [
    "rows with gaps, and a spare one",
    { ...row(7, "C", "3"), ...row(2, "B", "1"), ...row(8, "", "") },
    { lines: [FIRST_LINE, { sku: "B", units: 1 }, { sku: "C", units: 3 }] },
  ],
  [
    "a row with a high index",
    row(50_000, "B", "1"),
    { lines: [FIRST_LINE, { sku: "B", units: 1 }] },
  ],
  [
    "a row with a timestamp as its index",
    row(1_800_000_000_000, "B", "1"),
    { lines: [FIRST_LINE, { sku: "B", units: 1 }] },
  ],
  [
    "a file in a row",
    row(3, "B", "1", photo.sent),
    { lines: [FIRST_LINE, { sku: "B", units: 1, sketch: photo.read }] },
  ],
  [
    "120 rows",
    Object.assign({}, ...manyRows.map(({ sku, units }) => row(units, sku, `${units}`))),
    { lines: manyRows },
  ],
  ["undeclared names", { admin: "1", other: photo.sent, "lines[0][price]": "0" }, {}],
];

const INVALID: [string, Filling, string[]][] = [
  [
    "a form that nobody touched",
    { name: "", total: "", ...row(0, "", ""), receipt: UNTOUCHED },
    ["name", "total", "lines", "receipt"],
  ],
  ["a bad number", { total: "mucho" }, ["total"]],
  ["a text that is sent twice", { name: ["Eva", "Ana"] }, ["name"]],
  ["a bad box before a good one", { extras: ["free", "gift"] }, ["extras.0"]],
  ["a bad row after a gap", row(7, "", "x"), ["lines.7.sku", "lines.7.units"]],
  ["a row with only its file", row(1, "", "", photo.sent), ["lines.1.sku", "lines.1.units"]],
  ["files of the wrong kinds", { receipt: photo.sent, photo: receipt.sent }, ["receipt", "photo"]],
  [
    "a file over its maxSize",
    { photo: upload("a.png", "image/png", "x".repeat(101)).sent },
    ["photo"],
  ],
  ["two files for one", { receipt: [receipt.sent, receipt.sent] }, ["receipt"]],
  ["a text for a file", { receipt: "a.pdf" }, ["receipt"]],
  ["a text beside a file of its name", { receipt: ["a.pdf", receipt.sent] }, ["receipt"]],
  ["a file for a text", { name: receipt.sent }, ["name"]],
  [
    "the members of a file as names",
    {
      receipt: [],
      "receipt[name]": "a.pdf",
      "receipt[type]": "application/pdf",
      "receipt[size]": "1",
    },
    ["receipt"],
  ],
];

describe.each(DOORS)("%s", (_door, recipe, encode) => {
  async function submit(changes: Filling, language = "es") {
    const [body, headers] = await encode(entriesOf(changes));
    return servers[recipe].post(body, { ...headers, "Accept-Language": language });
  }

  test.each(VALID)("returns %s", async (_name, changes, values) => {
    expect(await submit(changes)).toEqual({ status: 200, answer: { ...LEAST_VALUES, ...values } });
  });

  test.each(INVALID)("refuses %s", async (_name, changes, paths) => {
    const errors = order(formData(entriesOf(changes)));
    expect(Object.keys(errors)).toEqual(paths);
    expect(await submit(changes)).toEqual({ status: 422, answer: errors });
  });

  test("reads a quote in the name of a file, unless React's decoder has the name", async () => {
    const { answer } = await submit({ receipt: upload('a "b".pdf').sent });
    expect(answer.receipt.name).toBe(encode === calledByScript ? "a %22b%22.pdf" : 'a "b".pdf');
  });

  test("answers each request in its own language", async () => {
    const languages = ["en-GB,en;q=0.9", "es-ES,es;q=0.9,en;q=0.8", "ja,en;q=0.5", "*"];
    const answers = await Promise.all(languages.map((language) => submit({ name: "" }, language)));
    const [en, es] = ["It can't be empty.", "No puede estar vacío."];
    expect(answers.map(({ answer }) => answer.name)).toEqual([en, es, en, es]);
    expect(validameConfig.language).toBe("es");
  });
});

describe.each(ROUTES)("%s", (recipe) => {
  const post = (request: Encoded) => servers[recipe].post(...request);
  const tooMuch = "x".repeat(1_100_000);
  const bigFile = (text: string) => multipart(entriesOf({ receipt: new File([text], "a.pdf") }));

  test.each<[string, Encoded]>([
    ["a file", bigFile(tooMuch)],
    ["a text", multipart(entriesOf({ comment: tooMuch }))],
    [
      "many files",
      multipart(entriesOf({ annexes: Array(30).fill(new File([tooMuch.slice(0, 50_000)], "a")) })),
    ],
    ["many texts", multipart(entriesOf({ other: Array(1100).fill(tooMuch.slice(0, 1000)) }))],
    ["JSON", json({ comment: tooMuch })],
    ["urlencoded text", urlencoded(`comment=${tooMuch}`)],
  ])("limits the size of %s", async (_name, request) => {
    expect(await post(request)).toEqual({ status: 413 });
  });

  test("limits a body that does not state its length", async () => {
    const [body, headers] = bigFile(tooMuch);
    expect(await post([body, { ...headers, "Transfer-Encoding": "chunked" }])).toEqual({
      status: 413,
    });
  });

  test("takes a file just under the limit whole", async () => {
    const { answer } = await post(bigFile(tooMuch.slice(0, 990_000)));
    expect(answer.receipt.text.length).toBe(990_000);
  });

  test("takes a text just under the limit whole", async () => {
    const { answer } = await post(multipart(entriesOf({ comment: tooMuch.slice(0, 990_000) })));
    expect(answer.comment.length).toBe(990_000);
  });

  test("refuses broken JSON", async () => {
    expect(await post(["{", json({})[1]])).toEqual({ status: 400 });
  });

  const file = { name: "a.pdf", type: "application/pdf", size: 1, lastModified: 0 };
  test.each([
    ["a File", file],
    ["multer's", { ...file, originalname: "a.pdf", mimetype: file.type, buffer: [1] }],
    ["Fastify's", { ...file, type: "file", filename: "a.pdf", file: {} }],
    ["a list of files", [file]],
  ])("takes no object that looks like %s for a file", async (_name, receipt) => {
    expect(await post(json({ name: "Eva", total: 1, lines: [FIRST_LINE], receipt }))).toEqual({
      status: 422,
      answer: { receipt: "Debe ser un archivo." },
    });
  });

  describe("without files", () => {
    async function answersOf(form, requests: Encoded[]) {
      const server = await start(recipe, form);
      return Promise.all(requests.map((request) => server.post(...request))).finally(server.close);
    }
    const bothWays = (query: string) => [
      urlencoded(query),
      multipart([...new URLSearchParams(query)]),
    ];
    const plain = validameForm({ ...order.fields, receipt: { optional: true, file: true } });

    test.each(VALID.filter(([name]) => !/file|input/.test(name)))(
      "returns %s, urlencoded or as JSON",
      async (_name, changes, changed) => {
        const texts = entriesOf(changes).filter(([, value]) => typeof value === "string");
        const answer = { ...LEAST_VALUES, ...changed, receipt: undefined };
        expect(await answersOf(plain, [urlencoded(texts as string[][]), json(answer)])).toEqual(
          Array(2).fill({ status: 200, answer }),
        );
      },
    );

    test("blames a row after a gap by its index", async () => {
      const query = "name=Eva&total=1&lines[0][sku]=A&lines[0][units]=1&lines[7][units]=1";
      expect(await answersOf(plain, [urlencoded(query)])).toEqual([
        { status: 422, answer: { "lines.7.sku": "No puede estar vacío." } },
      ]);
    });

    test("passes over a dirname", async () => {
      const form = validameForm({ comment: { as: "string" } });
      expect(await answersOf(form, bothWays("comment=Hi&comment.dir=ltr"))).toEqual(
        Array(2).fill({ status: 200, answer: { comment: "Hi" } }),
      );
    });

    test.each([
      ["l=&l[0][a]=x&l[0][b]=y", { each: { fields: { a: {}, b: {} } } }, [{ a: "x", b: "y" }]],
      ["l=&l[0]=0&l[0]=1&l[1]=0", { each: { as: "boolean" } }, [true, false]],
      ["l=&l[a]=x&l[b]=y", { nullable: true, fields: { a: {}, b: {} } }, { a: "x", b: "y" }],
    ])("keeps the parts of %s together", async (query, rules, l) => {
      expect(await answersOf(validameForm({ l: rules }), bothWays(query))).toEqual(
        Array(2).fill({ status: 200, answer: { l } }),
      );
    });

    test("does not take radios that only have a hidden input for answered", async () => {
      const form = validameForm({ r: { each: { fields: { a: { as: "yesNo" } } } } });
      const answers = await answersOf(form, bothWays("r[0][a]=&r[1][a]=&r[1][a]=1"));
      expect(answers.map(({ answer }) => Object.keys(answer))).toEqual([["r.0.a"], ["r.0.a"]]);
    });

    test.each(["text/plain", "application/merge-patch+json"])(
      "does not take a body of %s for an empty update",
      async (type) => {
        const form = validameForm({ name: { req: 2 } }, { partial: true });
        const server = await start(recipe, form);
        const { status } = await server.post('{"name":""}', { "content-type": type });
        server.close();
        expect(status).toBeGreaterThanOrEqual(400);
      },
    );

    test.each([
      [["qty[0]"], "qty[3]=a"],
      [["qty[1]"], "qty[1]=a"],
      [["qty[1]"], "qty[1]=a&qty[5]=b"],
      [["qty[1]"], "qty[0]=a&qty[5]=b"],
      [["qty[0]", "qty[1]"], "qty[0]=a&qty[1]=b"],
      [["qty[0]", "qty[1]"], "qty[1]=b"],
      [["qty[1]", "qty[5]"], "qty[1]=a&qty[5]=b"],
      [["qty[1]", "qty[2]", "qty[3]"], "qty[1]=a&qty[2]=b&qty[3]=c"],
      [["qty[1]", "qty[500]"], "qty[1]=a&qty[500]=b"],
      [["qty[500]"], "qty[500]=a"],
      [["rows[1][sku]", "rows[2][sku]"], "rows[1][sku]=a&rows[2][sku]=b"],
      [["extras[]"], "extras[]=a"],
    ])("gives each of %j its own value in %s", async (names, query) => {
      const form = validameForm(
        Object.fromEntries(names.map((name) => [name, { optional: true }])),
      );
      const own = { status: 200, answer: form.assert(new URLSearchParams(query)) };
      expect(await answersOf(form, bothWays(query))).toEqual([own, own]);
    });

    test.each([
      ["extras[]=a", ["a"]],
      ["extras[]=a&extras[]=b", ["a", "b"]],
    ])("reads %s into a list declared as extras[]", async (query, items) => {
      const form = validameForm({ "extras[]": { each: { req: 2 } } });
      expect(await answersOf(form, bothWays(query))).toEqual(
        Array(2).fill({ status: 200, answer: { "extras[]": items } }),
      );
    });
  });
});

describe("multer's own body", () => {
  const form = validameForm({
    lines: { each: { fields: { sku: { req: 2 } } } },
    receipt: { optional: true, file: true },
  });
  let server: Running;
  beforeAll(async () => {
    server = await serve(
      express().post("/orders", multer().single("receipt"), (req, res) => {
        const { valid, value, errors } = form.inspect({ ...req.body, receipt: req.file });
        res.status(valid ? 200 : 422).json(valid ? value : errors);
      }),
    );
  });
  afterAll(() => server.close());

  test("has no file", async () => {
    expect(await server.post(...multipart([["receipt", receipt.sent]]))).toEqual({
      status: 422,
      answer: { receipt: "Debe ser un archivo." },
    });
  });

  const postRowAt = (index: number) =>
    server.post(
      ...multipart([
        ["lines[0][sku]", "A"],
        [`lines[${index}][sku]`, "B"],
      ]),
    );

  test.each([7, 1_800_000_000_000])("gives the row at %d", async (index) => {
    expect(await postRowAt(index)).toEqual({
      status: 200,
      answer: { lines: [{ sku: "A" }, { sku: "B" }] },
    });
  });

  test("fails where an index makes the list longer than maxItems", async () => {
    expect(await postRowAt(50_000)).toEqual({
      status: 422,
      answer: { lines: expect.stringContaining(`${validameConfig.maxItems}`) },
    });
  });
});
