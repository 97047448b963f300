import { namesOf } from "./conditions";
import { Fn } from "./functions";
import { drawCase } from "./generator";
import { OPTIONS } from "./kinds";
import { forAllCases, formOf, muteWarnings, run } from "./property";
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

test("no two results share an object that a default gave", async () => {
  const objectsIn = (value) =>
    typeof value === "object" && value ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
  const tried = await forAllCases(0.6, (given) => {
    const form = formOf(given);
    const sent = objectsIn(given.body);
    const [first, second] = [1, 2].map(() => objectsIn(form.inspect(given.body, OPTIONS).value));
    expect(first.filter((one) => second.includes(one) && !sent.includes(one))).toEqual([]);
    return allRules(given).some((rules) => objectsIn(rules.default).length);
  });
  expect(tried).toBeGreaterThan(0.1);
});

describe("the generator", () => {
  const drawn = Array.from({ length: 1000 }, (_, seed) => drawCase(seed));

  test("makes many valid bodies, and many others", () => {
    const share = drawn.slice(0, 400).filter((given) => run(given).value).length / 400;
    expect(share).toBeGreaterThan(0.35);
    expect(share).toBeLessThan(0.75);
  });

  test("uses every key below the top of a form too", () => {
    const styleOf = (condition) =>
      typeof condition === "string" ? "name" : condition instanceof Fn ? "function" : "object";
    const inner = drawn
      .flatMap(({ fields }) => Object.values(fields))
      .flatMap((rules) => allRules(rules).slice(1));
    const used = inner.flatMap((rules) => [
      ...Object.keys(rules),
      rules.as,
      rules.schema,
      rules.defaultAs && `default:${rules.defaultAs}`,
      ...["when", "requiredIf"].map((key) => rules[key] && `${key}:${styleOf(rules[key])}`),
      ...Object.values(rules).flatMap((fn) => (fn instanceof Fn ? [fn.does, fn.from] : [])),
      /\./.test(namesOf(rules.when).join()) && ".",
      rules.minValue?.field && "field",
    ]);
    const wanted = `string number boolean isoDate date unknown optional default req trim oneOf fields
      each file minItems maxItems unique sameAs field . check own ownCleaning
      when:name when:object when:function requiredIf:name requiredIf:object requiredIf:function
      nullable yesNo default:function default:today default:now transform split keys
      union word pair choice blameFirst blameAll blameMissing group prepared undeclared`;
    expect([...new Set(used)]).toEqual(expect.arrayContaining(wanted.split(/\s+/)));
  });
});
