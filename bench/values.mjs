/** Seeded generators of values. */
import { composeIBAN } from "ibantools";

let seed = 1;
export const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
export const pick = (list) => list[random(list.length)];
export const text = (alphabet, length) => Array.from({ length }, () => pick(alphabet)).join("");

export const LOWER = "abcdefghijklmnopqrstuvwxyz";
export const DIGITS = "0123456789";
export const GIVEN = [
  "José",
  "María",
  "Íñigo",
  "Lucía",
  "Álvaro",
  "Begoña",
  "Raúl",
  "Inés",
  "Ana",
  "Luis",
];
export const FAMILY = [
  "García",
  "Muñoz",
  "Pérez",
  "Ibáñez",
  "López",
  "Martín",
  "Núñez",
  "Ruiz",
  "Sáez",
  "Gil",
  "Díaz",
  "Peña",
];

export const userName = () => text(LOWER + LOWER.toUpperCase() + DIGITS, 5 + random(10));
export const fullName = () => `${pick(GIVEN)} ${pick(FAMILY)} ${pick(FAMILY)}`;
export const email = () =>
  `${text(LOWER, 3 + random(6))}${pick([".", "_", ""])}${text(LOWER, 3 + random(6))}@${pick(["example.com", "example.org", "mail.example.net"])}`;
export const badUserName = () =>
  pick([
    () => text(LOWER, 2),
    () => text(LOWER, 21 + random(5)),
    () => userName() + pick("!@ ñ"),
  ])();

export function dni() {
  const digits = text(DIGITS, 8);
  return digits + "TRWAGMYFPDXBNJZSQVHLCKE"[digits % 23];
}

export function iban() {
  const control = (digits) => {
    const sum = [...digits].reduce((total, digit, i) => total + digit * 2 ** i, 0);
    return "01987654321"[sum % 11];
  };
  const [office, account] = [text(DIGITS, 8), text(DIGITS, 10)];
  const bban = office + control("00" + office) + control(account) + account;
  return composeIBAN({ countryCode: "ES", bban });
}

export function form(index) {
  const body = {
    user: userName(),
    email: email(),
    name: fullName(),
    postalCode: String(1000 + random(52000)).padStart(5, "0"),
    mobile: pick("67") + text(DIGITS, 8),
  };
  const wrong = {
    user: "a!",
    email: "nobody.example.com",
    name: "R2 D2",
    postalCode: "99999",
    mobile: "12345",
  };
  const field = pick(Object.keys(body));
  return index % 5 ? body : { ...body, [field]: wrong[field] };
}

export const digits = (length) => text(DIGITS, length);
export const word = () => text(LOWER, 4 + random(6));
export const words = (count) => Array.from({ length: count }, word).join(" ");
export const hex = (length) => text("0123456789abcdef", length);
const two = (number) => String(number).padStart(2, "0");

export const isoDate = (from, years) =>
  `${from + random(years)}-${two(1 + random(12))}-${two(1 + random(28))}`;
export const clock = (hours) => `${1 + random(hours)}:${two(random(60))}`;
export const ipv4 = () => Array.from({ length: 4 }, () => random(256)).join(".");
export const ipv6 = () => `2001:db8:${hex(4)}::${hex(3)}:${hex(4)}`;
export const uuid = () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`;
export const prose = () => `“${words(40)}`.slice(0, 238).padEnd(238, "a") + "”.";

const LETTERS = "TRWAGMYFPDXBNJZSQVHLCKE";

function luhn(body) {
  const doubled = [...body].reverse().map((digit, i) => (i % 2 ? +digit : +"0246813579"[digit]));
  return body + ((doubled.reduce((sum, digit) => sum + digit) * 9) % 10);
}

export const nie = (body = digits(7)) => `X${body}${LETTERS[body % 23]}`;
export const cif = () => `B${luhn(digits(7))}`;
export const card = () => luhn(`4${digits(14)}`);
export const nss = (body = `281${digits(7)}`) => body + two(body % 97);

export function cups(body = digits(16)) {
  const rest = Number(BigInt(body) % 529n);
  return `ES${body}${LETTERS[Math.floor(rest / 23)]}${LETTERS[rest % 23]}`;
}

/** The value as people type it: a third as it is, the rest in this layout, half of them in lower case. */
export function typed(value, layout) {
  const characters = [...value];
  const spaced = layout.replace(/x/g, () => characters.shift() ?? "").trim();
  return pick([value, spaced, spaced.toLowerCase()]);
}

/** The value with one digit changed, which every check digit notices. */
export const mistyped = (value) => value.replace(/\d(?=..$)/, (digit) => (+digit + 1) % 10);
