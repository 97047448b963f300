// npm start                                      validates a sample sign-up form and an order
// npm start -- <value> '<rules as JSON>' [tag]   validates one value
import { ValidameConfigError, validame, validameForm } from "validame-ts";

const signup = validameForm({
  name: { trim: true, req: 2, allow: "name" },
  taxId: { req: 2, allow: "nif" },
  email: { trim: true, req: 2, allow: "email" },
  mobile: { req: 2, allow: "mobileEs" },
  postalCode: { req: 2, allow: "postalCodeEs" },
  iban: { req: 2, allow: "ibanEs" },
  password: { min: 8, password: [1, 1, 1] },
});

const good = {
  name: "Begoña Ejemplo ",
  taxId: "12.345.678-z",
  email: "begona@example.com",
  mobile: "+34 600 12 34 56",
  postalCode: "28001",
  iban: "ES91 2100 0418 4502 0005 1332",
  password: "Ñandú2468",
};

const bad = {
  name: "",
  taxId: "12345678A",
  email: "begona@example",
  mobile: "600 12 34",
  postalCode: "99999",
  iban: "ES91 2100 0418 4502 0005 1333",
  password: "contraseña",
};

function showSamples() {
  for (const language of ["es", "en"]) {
    for (const body of [good, bad]) {
      const { valid, value, errors } = signup.inspect(body, { language });
      console.log(`\n[${language}] ${valid ? "A good form, cleaned" : "A bad form"}`);
      for (const [name, typed] of Object.entries(body)) {
        const result = errors[name] ? `✗ ${errors[name]}` : `✓ ${value[name]}`;
        console.log(`  ${name.padEnd(11)}${JSON.stringify(typed).padEnd(33)}${result}`);
      }
    }
  }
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
  showSamples();
  showOrder();
}
