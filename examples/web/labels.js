/** The page's own words. They are Spanish in the markup, and English here. */
const ENGLISH = {
  tagline: "Accepts what people type, and explains what is wrong.",
  language: "Language of the messages",
  install: "Install it",
  notOnNpm:
    "It is not on npm. Pack a clone of the repository, and install that file in your project.",
  docs: "Read the docs",
  inClone: "In the clone",
  inProject: "In your project",
  bind: "How they are bound to the form",
  signup: "Create your account",
  name: "Full name",
  taxId: "DNI, NIE or CIF",
  email: "Email",
  mobile: "Mobile",
  postalCode: "Postal code",
  birthDate: "Date of birth (dd/mm/yyyy)",
  iban: "IBAN",
  user: "User name (“admin” is taken)",
  password: "Password",
  repeat: "Repeat the password",
  submit: "Create account",
  sample: "Fill in an example",
  reset: "Clear",
  cleanedValues: "Cleaned values",
  source: "Its rules",
  checking: "Checking…",
  needLength: "8 characters",
  needUpper: "an uppercase letter",
  needLower: "a lowercase letter",
  needDigit: "a number",
  order: "Place an order",
  summary: "Check these fields",
  kind: "Invoice for",
  person: "A person",
  company: "A company",
  companyName: "Company name",
  cif: "CIF",
  from: "From (dd/mm/yyyy)",
  until: "Until (dd/mm/yyyy)",
  lines: "Items (“Z-9” is sold out)",
  addRow: "Add an item",
  removeRow: "Remove",
  sku: "Reference",
  price: "Price",
  receipt: "Receipt (optional; a PDF or an image, up to 2 MB)",
  terms: "I accept the terms",
  send: "Send to the server",
  serverValues: "The server ran the same rules and got",
  allRules: "Rules: press to add",
  allSymbols: "Symbols",
  playground: "Try your rules",
  playgroundHelp:
    "Pick an example or type a value and its rules, and see at once what fails, where, and how the value is cleaned.",
  value: "Value",
  rules: "Rules (JSON)",
  messages: "Messages",
  where: "Where",
  cleaned: "Cleaned value",
  suggestion: "Suggestion",
};

const LANGUAGES_OF_SPAIN = ["es", "ca", "eu", "gl"];
const labelled = () => Array.from(document.querySelectorAll("[data-text]"));
const SPANISH = Object.fromEntries(
  labelled().map((element) => [element.dataset.text, element.textContent]),
);

export function translatePage(language) {
  const inSpanish = LANGUAGES_OF_SPAIN.includes(language);
  document.documentElement.lang = inSpanish ? "es" : "en";
  for (const element of labelled())
    element.textContent = (inSpanish ? SPANISH : ENGLISH)[element.dataset.text];
  document.querySelector("#messages").lang = language;
}
