/** A field that is declared by a flat name reads what one with a plain name does. */
import { validameForm } from "../../src";

const query = (text: string, name: string) => new URLSearchParams(text.replaceAll("@", name));
const NAMES = ["plain", "order.tags", "order[tags]", "a.b[c]"];
const list = { each: { optional: true } };

describe.each(NAMES)("a field named %s", (name) => {
  test.each([
    ["items after a hidden blank", list, "@=&@[]=x&@[]=y", ["x", "y"]],
    ["items before it", list, "@[0]=x&@[1]=y&@=", ["x", "y"]],
    ["items with and without an index", list, "@=y&@[0]=x", ["x", "y"]],
    ["items in the place of a default", { ...list, default: ["z"] }, "@=&@[]=x", ["x"]],
    ["rows", { each: { fields: { sku: {} } } }, "@=&@[0][sku]=x", [{ sku: "x" }]],
    ["a record", { keys: {}, each: { as: "number" } }, "@=&@[k]=1", { k: 1 }],
    ["a group", { nullable: true, fields: { zip: {} } }, "@=&@.zip=x", { zip: "x" }],
    ["an unknown value", { as: "unknown" }, "@=&@[k]=x", { k: "x" }],
    ["a tick", { as: "boolean" }, "@=0&@[]=on", true],
    ["a number with a name below it", { as: "number" }, "@=1&@.dir=ltr", 1],
  ])("returns %s", (_, rules, text, expected) => {
    const body = query(text, name);
    for (const partial of [false, true]) {
      const form = validameForm({ [name]: rules } as never, { partial });
      expect(form.assert(body)).toEqual({ [name]: expected });
      expect(form.assert(Object.fromEntries(grouped(body)))).toEqual({ [name]: expected });
    }
  });

  test("checks what is sent beside its hidden blank", () => {
    const form = validameForm({ [name]: { each: { as: "number" } } });
    expect(Object.keys(form(query("@=&@[0]=1&@[1]=x", name)))).toEqual([`${name}.1`]);
  });

  test.each([[{}], [{ as: "number" }], [list]])("%j refuses a name below its value", (rules) => {
    const form = validameForm({ [name]: rules } as never, { undeclared: "refuse" });
    expect(form(query("@=1", name))).toEqual({});
    expect(Object.values(form(query("@=1&@.dir=ltr", name)))).toEqual(["No se espera este campo."]);
  });

  test("takes none of its items for undeclared", () => {
    const form = validameForm({ [name]: list }, { undeclared: "refuse" });
    expect(form(query("@=&@[0]=x&@[]=y", name))).toEqual({});
  });
});

/** As a parser that leaves the names whole hands them over. */
function grouped(body: URLSearchParams) {
  return [...new Set(body.keys())].map((key) => {
    const values = body.getAll(key);
    return [key, values.length > 1 ? values : values[0]];
  });
}

test("the items may be spelled otherwise than the declared name, also inside a group", () => {
  const form = validameForm({ cart: { fields: { "order.tags": list } } });
  expect(form.assert(new URLSearchParams("cart[order.tags]=&cart[order][tags][]=x"))).toEqual({
    cart: { "order.tags": ["x"] },
  });
});

describe("nested data beside the exact key", () => {
  const fields = { "order.tags": list };
  const body = { "order.tags": ["new"], order: { tags: ["old"] } };

  test("is not read, whatever else the body has", () => {
    for (const sent of [body, { ...body, "order.other": "1" }])
      expect(validameForm(fields).assert(sent)).toEqual({ "order.tags": ["new"] });
  });

  test("is undeclared", () => {
    const form = validameForm({ "home.zip": {} }, { undeclared: "refuse" });
    expect(form({ "home.zip": "1", home: { zip: "2" } })).toEqual({
      "home.zip": "No se espera este campo.",
    });
    expect(form({ home: { zip: "2" } })).toEqual({});
  });
});

describe("two flat spellings of one field are read together", () => {
  const choices = { each: { oneOf: ["a", "b"] } };

  test.each([
    ["user[roles][]", choices, "user[roles]=&user[roles][]=a&user[roles][]=b", ["a", "b"]],
    ["roles[]", choices, "roles=&roles[]=a&roles[]=b", ["a", "b"]],
    ["roles[]", choices, "roles[]=&roles=a", ["a"]],
    ["tags[]", { each: {} }, "tags=typed&tags[]=old", ["typed", "old"]],
    ["tags[]", { each: { req: 2 } }, "tags=&tags[]=old", ["old"]],
    ["user.roles", choices, "user.roles=&user[roles]=a", ["a"]],
    ["user.news", { as: "boolean" }, "user.news=0&user[news]=1", true],
  ])("%s, %j, %s", (name, rules, text, expected) => {
    const form = validameForm({ [name]: rules } as never, { undeclared: "refuse" });
    const body = new URLSearchParams(text);
    expect(form.assert(body)).toEqual({ [name]: expected });
    expect(form.assert(Object.fromEntries(grouped(body)))).toEqual({ [name]: expected });
  });

  test("so two texts are refused, as a repeated name is", () => {
    const form = validameForm({ "user.name": { as: "string" } });
    expect(Object.keys(form(new URLSearchParams("user.name=&user[name]=Eva")))).toEqual([
      "user.name",
    ]);
  });
});

describe("a field that qs has moved aside for a hidden blank is not taken for empty", () => {
  test.each([
    ["user=&user[name]=Eva", ["", { name: "Eva" }]],
    ["user=&user[name]=Eva&user[mail]=a", { 0: "", 1: { name: "Eva" }, mail: "a" }],
  ])("%s", (text, user) => {
    const nested = validameForm({ user: { fields: { name: {}, mail: {} } } });
    expect(Object.keys(nested({ user }))).toEqual(["user"]);
    expect(nested.assert(new URLSearchParams(text)).user.name).toBe("Eva");
    for (const name of ["user[name]", "user.name"])
      expect(Object.keys(validameForm({ [name]: {} })({ user }))).toEqual([name]);
  });

  test("a group may declare the names 0 and 1", () => {
    const form = validameForm({ pair: { fields: { 0: {}, 1: { fields: { 0: {} } } } } });
    const body = { pair: { 0: "a", 1: { 0: "b" } } };
    expect(form.assert(body)).toEqual(body);
  });
});

test.each([
  ["a.b", "a=x&a[b]=y", "a"],
  ["a.b.c", "a[b]=x&a[b][c]=y", "a.b"],
  ["p.1", "p[]=x&p[1]=y", "p"],
])("a value on the way to %s is undeclared in %s", (name, text, path) => {
  const form = validameForm({ [name]: {} }, { undeclared: "refuse" });
  expect(Object.keys(form(new URLSearchParams(text)))).toEqual([path]);
  expect(form.assert(new URLSearchParams(text.replace("=x", "=")))).toEqual({ [name]: "y" });
});

describe("one value that is sent as phone[] is a list of one", () => {
  const phone = { optional: true, max: 3 };
  const sent = (text: string) => new URLSearchParams(text);

  test.each(["phone[0]", "phone.0"])("which %s reads and checks", (name) => {
    const form = validameForm({ [name]: phone }, { undeclared: "refuse" });
    expect(form.assert(sent("phone[]=600"))).toEqual({ [name]: "600" });
    expect(form.assert({ "phone[]": "600" })).toEqual({ [name]: "600" });
    expect(Object.keys(form(sent("phone[]=6001")))).toEqual([name]);
  });

  test("which fails where it could be either of two fields, as it does after qs", () => {
    const form = validameForm({ "phone[0]": phone, "phone[1]": phone });
    for (const body of [sent("phone[]=600"), { phone: ["600"] }])
      expect(Object.keys(form(body))).toEqual(["phone[0]", "phone[1]"]);
  });

  test("unless it is a hidden blank", () => {
    const form = validameForm({ "phone[0]": phone, "phone[1]": phone });
    expect(form.assert(sent("phone[]=&phone[1]=600"))).toEqual({
      "phone[0]": "",
      "phone[1]": "600",
    });
  });
});

describe("a field whose name qs has cut off after its brackets is not taken for empty", () => {
  test.each([
    ["lines[0].sku", { lines: ["A1"] }],
    ["lines[0].sku", { lines: ["A1"], "other.name": "x" }],
    ["user[home].zip", { user: { home: "08001" } }],
    ["user[home].zip", { user: { home: ["08001", "Reus"] } }],
    ["user[home].tags[]", { user: { home: ["a"] } }],
  ])("%s in %j", (name, body) => {
    expect(Object.keys(validameForm({ [name]: { optional: true } })(body))).toEqual([name]);
  });

  test.each([
    ["nested data", { user: { home: { zip: "1" } } }, "1"],
    ["a blank", { user: { home: "" } }, ""],
    ["an undeclared flat name", new URLSearchParams("user[home]=x"), ""],
  ])("but %s passes", (_, body, zip) => {
    const form = validameForm({ "user[home].zip": { optional: true } });
    expect(form.assert(body)).toEqual({ "user[home].zip": zip });
  });

  test("and so does the value of a field that is declared there", () => {
    const form = validameForm({ "user[home]": {}, "user[home].zip": { optional: true } });
    expect(form.assert({ user: { home: "x" } })).toEqual({
      "user[home]": "x",
      "user[home].zip": "",
    });
  });
});

describe("the work does not grow with what is not read", () => {
  /** Counts how often one kind of question is put to an object. */
  function counting<Target extends object>(target: Target, trap: "has" | "ownKeys") {
    const asked = jest.fn(Reflect[trap] as never);
    return [new Proxy(target, { [trap]: asked }), asked] as const;
  }
  const manyFields = (nameOf: (index: number) => string) =>
    validameForm(Object.fromEntries(Array.from({ length: 50 }, (_, index) => [nameOf(index), {}])));

  test("the holes of a sparse list in two spellings are not visited", () => {
    const [tags, asked] = counting(Object.assign([], { 5000: "x" }), "has");
    const form = validameForm({ "a.tags": { each: {} } });
    expect(form.assert({ "a.tags": tags, "a.tags[]": "y" })).toEqual({ "a.tags": ["x", "y"] });
    expect(asked.mock.calls.length).toBeLessThan(10);
  });

  test("what qs has moved is not listed for each field", () => {
    const [moved, asked] = counting({ f7: "x" }, "ownKeys");
    expect(Object.keys(manyFields((index) => `a.f${index}`)({ a: { 0: "", 1: moved } }))).toEqual([
      "a.f7",
    ]);
    expect(asked).not.toHaveBeenCalled();
  });

  test.each([
    ["qty[@]", 50],
    ["qty.@", 0],
  ])("nor is a long list, for the fields %s", (name, refused) => {
    const [qty, asked] = counting(Array(100).fill("1"), "ownKeys");
    const errors = manyFields((index) => name.replace("@", `${index}`))({ qty });
    expect(Object.keys(errors)).toHaveLength(refused);
    expect(asked).not.toHaveBeenCalled();
  });

  test("a long list with gaps still has each value in its place", () => {
    const form = validameForm({ "qty[9]": {} });
    expect(form.assert({ qty: Object.assign([], { 9: "5" }) })).toEqual({ "qty[9]": "5" });
  });
});

describe("a flat name inside another field", () => {
  const group = { fields: { zip: {} } };
  const warningsOf = (fields, options = {}) => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    const form = validameForm(fields, options);
    form({});
    form({});
    const warnings = warn.mock.calls.flat();
    warn.mockRestore();
    return warnings;
  };

  test.each([
    ["phones", list, "phones[0]", {}],
    ["lines", { each: group }, "lines[0][zip]", {}],
    ["order[tags]", list, "order.tags.0", {}],
    ["stock", { keys: {}, each: {} }, "stock[red]", {}],
    ["home", group, "home.zip", {}],
    ["home", group, "home.note", { undeclared: "refuse" }],
  ])("gets one warning: %s, %j and %s", (outer, rules, name, options) => {
    expect(warningsOf({ [outer]: rules, [name]: {} }, options)).toEqual([
      expect.stringContaining(`"${name}" lies inside "${outer}"`),
    ]);
  });

  test.each([
    ["phone", {}, "phone.ext"],
    ["home", group, "home.note"],
    ["home", group, "work.zip"],
    ["tags", list, "tags[]"],
    ["tags", list, "tags.note"],
  ])("gets none where the two do not meet: %s, %j and %s", (outer, rules, name) => {
    expect(warningsOf({ [outer]: rules, [name]: {} })).toEqual([]);
  });
});
