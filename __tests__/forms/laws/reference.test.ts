import { Fn } from "./functions";
import { drawCase } from "./generator";
import { forAllCases, muteWarnings, run } from "./property";
import { evaluate } from "./reference";
import { allRules } from "./tree";

muteWarnings();

test("a form fails the paths and returns the values that the reference does", async () => {
  const certain = await forAllCases(3, (given) => {
    const { failed, value, doubtful } = evaluate(given);
    const { errors, value: returned } = run(given);
    if (!doubtful) expect(Object.keys(errors).sort()).toEqual(failed);
    expect(returned).toStrictEqual(value);
    return !doubtful;
  });
  expect(certain).toBeGreaterThan(0.75);
}, 60_000);

describe("the generator", () => {
  const drawn = Array.from({ length: 400 }, (_, seed) => drawCase(seed));

  test("makes many valid bodies, and many others", () => {
    const share = drawn.filter((given) => run(given).value).length / drawn.length;
    expect(share).toBeGreaterThan(0.35);
    expect(share).toBeLessThan(0.75);
  });

  test("uses every key below the top of a form too", () => {
    const inner = drawn
      .flatMap(({ fields }) => Object.values(fields))
      .flatMap((rules) => allRules(rules).slice(1));
    const used = inner.flatMap((rules) => [
      ...Object.keys(rules),
      rules.as,
      rules.when instanceof Fn
        ? "function"
        : /\./.test(Object.keys(rules.when ?? {}).join()) && ".",
      rules.minValue?.field && "field",
    ]);
    const wanted = `string number boolean isoDate date unknown optional default req trim oneOf fields
      each file minItems maxItems unique sameAs field when function . check own ownCleaning`;
    expect([...new Set(used)]).toEqual(expect.arrayContaining(wanted.split(/\s+/)));
  });
});
