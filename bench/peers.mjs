/**
 * Each peer in its own idiom. From a demand of `cases.mjs` it builds a schema, once, or gives
 * `undefined` if it has no such check. `check` returns the first message, or `""`.
 */

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export const peers = {
  async zod() {
    const z = await import("zod");
    const formats = {
      email: z.email(),
      url: z.url(),
      uuid: z.uuid(),
      ipv4: z.ipv4(),
      ipv6: z.ipv6(),
      ip: z.union([z.ipv4(), z.ipv6()]),
      base64: z.base64(),
      date: z.iso.date(),
    };
    function build({
      fields,
      each,
      boolean,
      format,
      number,
      oneOf,
      noneOf,
      trim,
      min,
      max,
      patterns = [],
      refine,
    }) {
      if (fields) return z.object(mapValues(fields, build));
      if (each) return z.array(build(each)).min(min);
      if (format) return formats[format];
      if (boolean) return z.boolean();
      if (oneOf) return z.enum(oneOf);
      if (number) {
        let schema = number.typed ? z.number() : z.coerce.number();
        if (number.integer) schema = schema.int();
        if (number.min !== undefined) schema = schema.min(number.min);
        return number.max === undefined ? schema : schema.max(number.max);
      }
      let schema = trim ? z.string().trim() : z.string();
      if (min) schema = schema.min(min);
      if (max) schema = schema.max(max);
      for (const pattern of patterns) schema = schema.regex(pattern);
      if (noneOf) schema = schema.refine((value) => !noneOf.includes(value));
      return refine ? schema.refine(refine) : schema;
    }
    return {
      build,
      check: (schema) => (value) => {
        const result = schema.safeParse(value);
        return result.success ? "" : result.error.issues[0].message;
      },
      assert: (schema) => (value) => schema.parse(value),
    };
  },

  async valibot() {
    const v = await import("valibot");
    const formats = {
      email: v.email(),
      url: v.url(),
      uuid: v.uuid(),
      ipv4: v.ipv4(),
      ipv6: v.ipv6(),
      ip: v.ip(),
      base64: v.base64(),
      date: v.isoDate(),
      card: v.creditCard(),
    };
    const pipe = (...steps) => v.pipe(...steps.filter(Boolean));
    function build({
      fields,
      each,
      boolean,
      format,
      number,
      oneOf,
      noneOf,
      trim,
      min,
      max,
      patterns = [],
      refine,
    }) {
      if (fields) return v.object(mapValues(fields, build));
      if (each) return pipe(v.array(build(each)), v.minLength(min));
      if (format) return formats[format] && pipe(v.string(), formats[format]);
      if (boolean) return v.boolean();
      if (oneOf) return v.picklist(oneOf);
      if (number) {
        return pipe(
          ...(number.typed ? [v.number()] : [v.string(), v.toNumber()]),
          number.integer && v.integer(),
          number.min !== undefined && v.minValue(number.min),
          number.max !== undefined && v.maxValue(number.max),
        );
      }
      return pipe(
        v.string(),
        trim && v.trim(),
        min && v.minLength(min),
        max && v.maxLength(max),
        ...patterns.map((pattern) => v.regex(pattern)),
        noneOf && v.notValues(noneOf),
        refine && v.check(refine),
      );
    }
    const config = { abortPipeEarly: true };
    return {
      build,
      check: (schema) => (value) => {
        const result = v.safeParse(schema, value, config);
        return result.success ? "" : result.issues[0].message;
      },
      assert: (schema) => (value) => v.parse(schema, value),
    };
  },

  async arktype() {
    const { type } = await import("arktype");
    const formats = {
      email: "string.email",
      url: "string.url",
      uuid: "string.uuid",
      ipv4: "string.ip.v4",
      ipv6: "string.ip.v6",
      ip: "string.ip",
      base64: "string.base64",
      date: "string.date.iso",
    };
    // By default it hands back the very object that it was given. zod, valibot and we drop undeclared keys.
    function build({
      fields,
      strips,
      each,
      boolean,
      format,
      number,
      oneOf,
      noneOf,
      trim,
      min,
      max,
      patterns = [],
      refine,
    }) {
      if (fields) return type({ ...mapValues(fields, build), "+": strips ? "delete" : "ignore" });
      if (each) return build(each).array().atLeastLength(min);
      if (format) return formats[format] && type(formats[format]);
      if (boolean) return type("boolean");
      if (oneOf) return type.enumerated(...oneOf);
      if (number) {
        let schema = type(number.integer ? "number.integer" : "number");
        if (number.min !== undefined) schema = schema.atLeast(number.min);
        if (number.max !== undefined) schema = schema.atMost(number.max);
        return number.typed ? schema : type("string.numeric.parse").to(schema);
      }
      let schema = type("string");
      if (min) schema = schema.atLeastLength(min);
      if (max) schema = schema.atMostLength(max);
      for (const pattern of patterns) schema = schema.and(pattern);
      if (noneOf) schema = schema.narrow((value) => !noneOf.includes(value));
      if (refine) schema = schema.narrow(refine);
      return trim ? type("string.trim").to(schema) : schema;
    }
    return {
      build,
      check: (schema) => (value) => {
        const result = schema(value);
        return result instanceof type.errors ? result.summary : "";
      },
      assert: (schema) => (value) => schema.assert(value),
    };
  },

  async ajv() {
    const { default: Ajv } = await import("ajv");
    const { default: addFormats } = await import("ajv-formats");
    const ajv = addFormats(new Ajv({ allErrors: true, coerceTypes: true }), { mode: "fast" });
    const formats = { email: "email", url: "uri", uuid: "uuid", ipv4: "ipv4", ipv6: "ipv6" };
    function build({
      fields,
      each,
      boolean,
      format,
      number,
      oneOf,
      noneOf,
      trim,
      min,
      max,
      patterns,
      refine,
    }) {
      if (trim || refine || (format && !formats[format])) return undefined;
      if (boolean) return { type: "boolean" };
      if (each) return { type: "array", items: build(each), minItems: min };
      if (fields)
        return {
          type: "object",
          properties: mapValues(fields, build),
          required: Object.keys(fields),
        };
      if (number)
        return {
          type: number.integer ? "integer" : "number",
          minimum: number.min,
          maximum: number.max,
        };
      return {
        type: "string",
        format: formats[format],
        enum: oneOf,
        not: noneOf && { enum: noneOf },
        minLength: min,
        maxLength: max,
        allOf: patterns?.map(({ source }) => ({ pattern: source })),
      };
    }
    return {
      build,
      check(schema) {
        const validate = ajv.compile(schema);
        return (value) => (validate(value) ? "" : validate.errors[0].message);
      },
    };
  },

  async "fastest-validator"() {
    const { default: Validator } = await import("fastest-validator");
    const validator = new Validator();
    const formats = {
      email: { type: "email", mode: "precise" },
      uuid: { type: "uuid" },
      card: { type: "luhn" },
      base64: { type: "string", base64: true },
    };
    function build({
      fields,
      each,
      boolean,
      format,
      number,
      oneOf,
      noneOf,
      trim,
      min,
      max,
      patterns = [],
      refine,
    }) {
      if (noneOf || refine || patterns.length > 1) return undefined;
      if (boolean) return { type: "boolean" };
      if (each) return { type: "array", items: build(each), min };
      if (fields) return { type: "object", props: mapValues(fields, build) };
      if (format) return formats[format];
      if (number) return { type: "number", convert: true, ...number };
      return { type: "string", enum: oneOf, trim, min, max, pattern: patterns[0] };
    }
    return {
      build,
      check(schema) {
        const check = validator.compile({ $$root: true, ...schema });
        return (value) => {
          const result = check(value);
          return result === true ? "" : result[0].message;
        };
      },
    };
  },

  async "better-dni"() {
    const { isValid } = (await import("better-dni")).default;
    return predicates({ dni: isValid });
  },

  async "validator.js"() {
    const { default: validator } = await import("validator");
    return predicates({
      email: (value) => validator.isEmail(value),
      dni: (value) => validator.isIdentityCard(value, "ES"),
      iban: (value) => validator.isIBAN(value),
      card: (value) => validator.isCreditCard(value),
      url: (value) => validator.isURL(value),
      ip: (value) => validator.isIP(value),
    });
  },

  async ibantools() {
    const { electronicFormatIBAN, isValidIBAN } = await import("ibantools");
    return predicates({ iban: (value) => isValidIBAN(electronicFormatIBAN(value)) });
  },
};

const predicates = (byFormat) => ({
  build: ({ format }) => byFormat[format],
  check: (isValid) => (value) => (isValid(value) ? "" : "invalid"),
});
