// The demo's server side: the field map that the page uses, on the request as it was sent.
import { validameForm, validameUtils } from "validame-ts";
import { fields } from "./web/order-fields.mjs";
import { TEXTS } from "./web/texts.mjs";

const LANGUAGES = Object.keys(TEXTS.soldOut);
for (const tag of LANGUAGES) {
  validameUtils.addLocale((await import(`validame-ts/locales/${tag}`))[tag]);
}

const MAX_BODY_BYTES = 3_000_000;
const order = validameForm(fields);

/** Stands in for what only a server knows. */
const SOLD_OUT = "Z-9";

/** The body, or `undefined` if it is too large. No more than the limit is ever kept. */
async function readBody(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks) : undefined;
}

/** The page can switch its language while an error is on screen. Most servers go by `Accept-Language` instead. */
function errorsInAllLanguages(body) {
  const errors = {};
  for (const language of LANGUAGES)
    for (const [path, message] of Object.entries(order(body, { language })))
      (errors[path] ??= {})[language] = message;
  return errors;
}

/** Returns the status, and the answer as data. */
export async function receiveOrder(request) {
  const bytes = await readBody(request);
  if (!bytes) return [413, { errors: { "": "The request is too large." } }];
  const headers = { "Content-Type": request.headers["content-type"] ?? "" };
  const body = await new Response(bytes, { headers }).formData().catch(() => undefined);
  if (!body) return [400, { errors: { "": "The request is no form." } }];

  const { valid, value, fields: checked } = order.inspect(body);
  if (!valid) return [422, { errors: errorsInAllLanguages(body) }];
  const soldOut = Object.keys(checked).filter(
    (path) => path.endsWith(".sku") && checked[path].value === SOLD_OUT,
  );
  if (soldOut.length)
    return [422, { errors: Object.fromEntries(soldOut.map((path) => [path, TEXTS.soldOut])) }];
  const { receipt } = value;
  return [
    200,
    { value: { ...value, receipt: receipt && { name: receipt.name, size: receipt.size } } },
  ];
}
