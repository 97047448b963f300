/** The real consumers of a JSON Schema judge ours. */
import { spawnSync } from "node:child_process";
import { asSchema } from "ai";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { Linter } from "eslint";
import Fastify from "fastify";
import { validameForm } from "../../src";
import { toJsonSchema, withJsonSchema } from "../../src/json-schema";
import { json } from "./browser";
import { serve } from "./recipes";
import { CASES } from "./schemaForms";

jest.setTimeout(60_000);

const asJson = (data) => JSON.parse(JSON.stringify(data));
const outcomeOf = (form, body) => {
  const { valid, value } = form.inspect(body);
  return valid ? asJson(value) : "refused";
};

/** A schema and all those inside it. */
function partsOf(schema): (typeof schema)[] {
  if (typeof schema !== "object") return [];
  const { properties = {}, items, additionalProperties, not, anyOf, allOf, oneOf } = schema;
  const inner = [Object.values(properties), items, additionalProperties, not, anyOf, allOf, oneOf];
  return [schema, ...inner.flat().flatMap(partsOf)];
}

describe("Fastify", () => {
  /** Starts a route for each form, and tells what its validator lets through of each body. */
  async function outcomes(forms, bodies: object[], options = {}) {
    const app = Fastify(options);
    const found: { keys: string; body: object; alone: unknown; behind: unknown }[] = [];
    forms.forEach(([keys, form], index) => {
      const schema = { body: toJsonSchema(form, { target: "draft-07" }) };
      app.post(`/${index}`, { schema, attachValidation: true }, (request, reply) => {
        for (const body of bodies) {
          const sent = asJson(body);
          const behind = request.validateInput(sent, "body") ? outcomeOf(form, sent) : "refused";
          found.push({ keys, body, alone: outcomeOf(form, asJson(body)), behind });
        }
        reply.code(204).send();
      });
    });
    await app.ready();
    const server = await serve(app.routing);
    await Promise.all(forms.map((_, index) => server.post(...json({}), `/${index}`))).finally(
      server.close,
    );
    expect(found).toHaveLength(forms.length * bodies.length);
    return found;
  }
  const differences = (found) =>
    found
      .filter(({ alone, behind }) => JSON.stringify(alone) !== JSON.stringify(behind))
      .map((each) => JSON.stringify(each).replaceAll('"', "'"));
  const bodiesOf = (values) => values.flatMap((x) => [true, false].map((on) => ({ on, x })));

  function nulled(value) {
    if (Array.isArray(value)) return [...value, null];
    if (typeof value !== "object") return null;
    return Object.fromEntries(Object.keys(value).map((key) => [key, null]));
  }

  test.each(CASES)(
    "changes no filled body, and makes no value of a null that the form takes: $name",
    async ({ forms, filled }) => {
      const withNulls = bodiesOf([null, ...filled.map(nulled)]);
      const found = await outcomes(forms, [{}, ...bodiesOf([undefined, ...filled]), ...withNulls]);
      const counts = ({ body, alone, behind }) =>
        !withNulls.includes(body) || (alone !== "refused" && behind !== "refused");
      expect(differences(found.filter(counts))).toEqual([]);
    },
  );

  const STRICT = { ajv: { customOptions: { coerceTypes: false, removeAdditional: false } } };

  test.each([
    [{ as: "number" }, true, 1],
    [{ as: "number" }, null, 0],
    [{ as: "yesNo" }, null, false],
    [{ as: "number", optional: true }, " ", 0],
    [{ as: "string" }, false, "false"],
    [{ as: "string" }, ["a"], "a"],
    [{ nullable: true, fields: { a: {} } }, 0, null],
    [validameForm({ a: {} }, { undeclared: "refuse" }), { a: "", b: "" }, { a: "" }],
  ])("still changes an ill-typed value, until it is told not to: %#", async (rules, x, changed) => {
    const forms = [["", validameForm({ x: rules as never })]];
    const [[usual], [strict]] = [
      await outcomes(forms, [{ x }]),
      await outcomes(forms, [{ x }], STRICT),
    ];
    expect([usual!.behind, strict!.behind]).toEqual([{ x: changed }, "refused"]);
  });

  test.each(CASES)("without coercion, refuses a value or leaves it: $name", async ({ forms }) => {
    const odd = [
      null,
      "",
      " ",
      0,
      "1",
      true,
      false,
      "true",
      [],
      [""],
      [null],
      ["1"],
      {},
      { zip: null },
    ];
    const found = await outcomes(
      forms,
      odd.map((x) => ({ on: true, x })),
      STRICT,
    );
    expect(differences(found.filter(({ behind }) => behind !== "refused"))).toEqual([]);
  });
});

describe("the AI SDK", () => {
  const ajv = addFormats(new Ajv({ strict: false, code: { optimize: false } }));

  /** The places in a value where the schema that has the type does not describe the members. */
  function undescribed(schema, value, path: string): string[] {
    if (typeof value !== "object" || !value) return [];
    if (!schema.type && schema.anyOf) return undescribed(schema.anyOf[0], value, path);
    if (Array.isArray(value))
      return schema.items
        ? value.flatMap((item) => undescribed(schema.items, item, `${path}[]`))
        : [path];
    return Object.entries(value).flatMap(([key, member]) => {
      const own = schema.properties?.[key] ?? schema.additionalProperties;
      return own ? undescribed(own, member, `${path}.${key}`) : [path];
    });
  }

  test.each(CASES)("takes it filled in: $name", async ({ name, forms, filled }) => {
    const found: string[] = [];
    for (const [keys, form] of forms) {
      const schema = await asSchema(withJsonSchema(form)).jsonSchema;
      const accepts = ajv.compile(schema);
      for (const x of filled) {
        const body = { on: true, x };
        // While its condition holds, a checkbox must be ticked.
        if (name === "checkbox" && keys === "sometimes required" && !x) continue;
        expect([keys, x, form(body)]).toEqual([keys, x, {}]);
        if (!accepts(body)) found.push(`${keys}: refuses ${JSON.stringify(x)}`);
        if (name !== "unknown")
          found.push(
            ...undescribed(schema, body, "").map((path) => `${keys}: nothing below ${path}`),
          );
      }
      for (const part of partsOf(schema)) {
        const types = [part.type].flat();
        if (types.includes("array") && !part.items) found.push(`${keys}: no items`);
        if (types.includes("object") && !part.properties && !part.additionalProperties)
          found.push(`${keys}: no properties`);
      }
    }
    expect([...new Set(found)]).toEqual([]);
  });
});

describe("OpenAPI 3.0.3", () => {
  const linter = new Linter();
  /** ECMAScript 5.1 has no escape of a letter but its own, and splits a surrogate pair in a class or before a quantifier. */
  const isEs5 = (pattern: string) =>
    !/\\[^bBcdDfnrsStuvwWx\d\W]|\\u\{|\[[^\]]*[\ud800-\udfff]|[\udc00-\udfff][*+?{]/.test(
      pattern.replaceAll("\\\\", ""),
    ) &&
    !linter.verify(`${new RegExp(pattern)}`, {
      languageOptions: { ecmaVersion: 5, sourceType: "script" },
    }).length;

  function isOfType(value, { type, nullable }) {
    if (!type) return true;
    if (value === null) return !!nullable;
    if (type === "integer") return Number.isInteger(value);
    return type === (Array.isArray(value) ? "array" : typeof value);
  }

  const DEMANDS: Record<string, (part) => boolean> = {
    "type is one name": ({ type }) =>
      type === undefined || (typeof type === "string" && type !== "null"),
    "an array has items": ({ type, items }) =>
      type !== "array" || (!!items && !Array.isArray(items)),
    "a pattern is ECMAScript 5.1": ({ pattern }) => pattern === undefined || isEs5(pattern),
    "nullable has a type": (part) => !("nullable" in part) || !!part.type,
    "a default is of its type": (part) => !("default" in part) || isOfType(part.default, part),
  };

  test("the judge of patterns knows what is newer", () => {
    const newer = ["\\p{L}", "(?<!a)b", "(?<x>a)", "\\u{1F642}", "[🙂]", "🙂+"];
    expect([...newer, "^\\\\p\\d(?!a)\\u00f1$"].filter(isEs5)).toEqual(["^\\\\p\\d(?!a)\\u00f1$"]);
  });

  const schemasOf = ({ name, forms }: (typeof CASES)[number]) =>
    forms.flatMap(([keys, form]) =>
      (["input", "output"] as const).map((io) => {
        const schema = toJsonSchema(form, { io, target: "openapi-3.0" });
        return [`${name}.${keys}.${io}`.replaceAll(" ", "-"), schema] as const;
      }),
    );

  test.each(CASES)("holds by the text of the specification: $name", (each) => {
    const found = schemasOf(each).flatMap(([name, schema]) =>
      partsOf(schema).flatMap((part) =>
        Object.entries(DEMANDS).flatMap(([demand, holds]) =>
          holds(part) ? [] : `${name}: ${demand}: ${JSON.stringify(part)}`,
        ),
      ),
    );
    expect(found).toEqual([]);
  });

  test("swagger-parser takes every schema", () => {
    const input = JSON.stringify({
      openapi: "3.0.3",
      info: { title: "Forms", version: "1" },
      paths: {},
      components: { schemas: Object.fromEntries(CASES.flatMap(schemasOf)) },
    });
    // It requires an ES module, which Node can do and Jest cannot.
    const script = `require("@apidevtools/swagger-parser")
      .validate(JSON.parse(fs.readFileSync(0, "utf8")))
      .then(() => "valid", String)
      .then(console.log)`;
    const { stdout } = spawnSync(process.execPath, ["-e", script], { input, encoding: "utf8" });
    expect(stdout).toBe("valid\n");
  });
});
