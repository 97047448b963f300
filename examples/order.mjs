// The demo's server side: the field map that the page uses, on the request as it was sent.
import { validameForm, validameUtils } from "validame-ts";
import { fields } from "./web/order-fields.mjs";

for (const tag of ["ca", "eu", "gl", "pt", "fr", "de", "it"]) {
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

/** Returns the status, and the answer as data. */
export async function receiveOrder(request) {
  const bytes = await readBody(request);
  if (!bytes) return [413, { errors: { "": "The request is too large." } }];
  const headers = { "Content-Type": request.headers["content-type"] ?? "" };
  const body = await new Response(bytes, { headers }).formData().catch(() => undefined);
  if (!body) return [400, { errors: { "": "The request is no form." } }];

  const language = request.headers["accept-language"];
  const { valid, value, errors, fields: checked } = order.inspect(body, { language });
  const soldOut = Object.keys(checked).find(
    (path) => path.endsWith(".sku") && checked[path].value === SOLD_OUT,
  );
  if (!valid) return [422, { errors }];
  if (soldOut)
    return [
      200,
      {
        errors: { [soldOut]: /^(es|ca|eu|gl)/.test(language) ? "Está agotado." : "It's sold out." },
      },
    ];
  const { receipt } = value;
  return [
    200,
    { value: { ...value, receipt: receipt && { name: receipt.name, size: receipt.size } } },
  ];
}
