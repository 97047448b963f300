/** Sends the same bodies to a form and to its twin in zod. */
import { fc } from "../../support";
import { formData } from "../../support/bodies";
import { nest } from "./zodGlue";

/** The failed paths, sorted, or the returned values. */
type Result = string[] | object;

interface Cases {
  /** A body, and what both libraries make of it. */
  agreed: Record<string, [body: object, both: Result]>;
  /** A body, and what each makes of it. It is sent only as it is written. */
  differing: Record<string, [body: object, ours: Result, theirs: Result]>;
  bodies: fc.Arbitrary<object>;
  /** What checks across fields blame. The libraries run those at different times. */
  crossed?: string[];
  records?: string[];
}

export const among = (...values) => fc.constantFrom(...values);
export const mostly = (good: fc.Arbitrary<unknown>, ...bad) =>
  fc.oneof({ arbitrary: good, weight: 9 }, among(...bad));
/** A whole number, as JSON has it or as text. */
export const whole = (min: number, max: number) =>
  fc.integer({ min, max }).chain((number) => among(number, `${number}`));
export const query = (text: string) => new URLSearchParams(text);

const isGroup = (value) => typeof value === "object" && value && !(value instanceof File);

/** As JSON has it: with no `undefined`. Files stay, as in a form library's values. */
function sent(value) {
  if (Array.isArray(value)) return value.map(sent);
  if (!isGroup(value)) return value;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(entries.map(([key, member]) => [key, sent(member)]));
}

/** As a page posts it: all is text, `null` is a blank, and a list of values repeats its name. */
function posted(value, name = "") {
  if (!isGroup(value)) return [[name, value instanceof File ? value : `${value ?? ""}`]];
  return Object.entries(value).flatMap(([key, member]) => {
    if (Array.isArray(value) && !isGroup(member)) return posted(member, name);
    return posted(member, name ? `${name}[${key}]` : key);
  });
}

/** Two files are equal to Jest whatever they hold. */
const plain = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, member) => (member instanceof File ? `<${member.name}>` : member)),
  );

function resultOf(validator, body): Result {
  const { value, issues } = validator["~standard"].validate(body);
  if (!issues) return plain(value);
  return [...new Set<string>(issues.map(({ path = [] }) => path.join(".")))].sort();
}

export function compare({ ours, theirs }, cases: Cases) {
  const { agreed, differing, bodies, crossed = [], records } = cases;

  const results = (body) => {
    const isFlat = body instanceof FormData || body instanceof URLSearchParams;
    return [resultOf(ours, body), resultOf(theirs, isFlat ? nest(body, records) : body)];
  };
  const spellings = (body) => {
    const entries = posted(sent(body));
    const hasFile = entries.some(([, value]) => value instanceof File);
    return [sent(body), formData(entries), ...(hasFile ? [] : [new URLSearchParams(entries)])];
  };
  const withoutCrossed = (result: Result) =>
    Array.isArray(result) ? result.filter((path) => !crossed.includes(path)) : result;

  test.each(Object.entries(agreed))("both: %s", (_, [body, both]) => {
    for (const spelt of spellings(body)) expect(results(spelt)).toEqual([both, both]);
  });

  test.each(Object.entries(differing))("they differ: %s", (_, [body, ...each]) => {
    expect(results(body)).toEqual(each);
  });

  test("generated bodies get the same verdicts and values", () => {
    const seen = { valid: 0, invalid: 0 };
    const property = fc.property(bodies, (body) => {
      for (const spelt of spellings(body)) {
        const [mine, zods] = results(spelt);
        seen[Array.isArray(mine) ? "invalid" : "valid"]++;
        expect(withoutCrossed(mine)).toEqual(withoutCrossed(zods));
      }
    });
    fc.assert(property, { numRuns: 200 });
    expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(50);
  });
}
