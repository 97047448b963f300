// npm start                                      shows inline calls, and then a whole form
// npm start -- <value> '<rules as JSON>' [tag]   validates one value
import {
  ValidameConfigError,
  validame,
  validameConfig,
  validameForm,
  validameUtils,
  validameValue,
} from "validame-ts";

// At start-up: a rule and a symbol of our own.
validameConfig.rules.multipleOf = validameUtils.createRule(
  (units, lot) => units % lot === 0,
  { es: "Debe ser múltiplo de _%1.", en: "It must be a multiple of _%1." },
  { as: "number" },
);
validameConfig.symbols.sku = validameUtils.createSymbol(/[A-Z]{3}-\d+/, {
  es: "Debe ser una referencia como ABC-12.",
  en: "It must be a reference such as ABC-12.",
});

const UNITS = { as: "number", decimalMark: ",", multipleOf: 6 };

function showInline() {
  const calls = [
    ["Eva", { req: 2, allow: "a A" }],
    ["Eva!", { req: 2, allow: "a A" }],
    ["12345678A", { allow: "dni" }],
    ["abc-12", { allow: "sku" }],
    ["900,50", UNITS],
  ];
  for (const language of ["en", "es"]) {
    validameConfig.language = language;
    console.log(`validameConfig.language = "${language}"`);
    for (const [value, rules] of calls) show(validame, value, rules);
    console.log();
  }
  console.log("The cleaned value, or the error's code");
  show(validameValue, "12.345.678-z", { allow: "dni" });
  show(validameValue, "1.206", UNITS);
  show(validameValue, "ab", { min: 3 });
}

function show(call, value, rules) {
  console.log(`  ${call.name}("${value}", ${JSON.stringify(rules)})`);
  console.log(`    → ${JSON.stringify(call(value, rules))}`);
}

const order = validameForm({
  kind: { as: "string", oneOf: ["person", "company"] },
  cif: { when: { kind: "company" }, req: 2, allow: "cif" },
  delivery: { as: "isoDate", date: "dd/MM/yyyy" },
  lines: {
    minItems: 1,
    unique: "sku",
    each: { fields: { sku: { req: 2 }, price: { as: "number", decimalMark: ",", above: 0 } } },
  },
  terms: { as: "boolean", req: 2 },
});

function showOrder() {
  const body = new FormData();
  const typed = {
    kind: "company",
    cif: "b-12345674",
    delivery: "1/2/2027",
    "lines[0][sku]": "A-1",
    "lines[0][price]": "1.234,50",
    "lines[2][sku]": "B-2",
    "lines[2][price]": "9,99 €",
    terms: "on",
  };
  for (const [name, value] of Object.entries(typed)) body.set(name, value);
  console.log("\nAn order as FormData", typed, "\nis returned typed", order.assert(body));
  body.set("lines[2][price]", "0");
  console.log("With a price of 0", order(body, { language: "en" }));
}

/** Returns the exit code: 0 for a valid value, 1 for an invalid one, 2 for bad arguments. */
function checkOne(value, rules = "", language) {
  try {
    const error = validame(value, JSON.parse(rules), { language });
    console.log(error ? `✗ ${error}` : "✓");
    return error ? 1 : 0;
  } catch (error) {
    if (!(error instanceof ValidameConfigError || error instanceof SyntaxError)) throw error;
    console.error(`${error.message}\nUsage: npm start -- <value> '<rules as JSON>' [language]`);
    return 2;
  }
}

const words = process.argv.slice(2);
if (words.length) process.exitCode = checkOne(...words);
else {
  showInline();
  showOrder();
}
