/** `released.json` lists the names of the released API. A name may be added to it, and never taken out. */
import { readFileSync } from "node:fs";
import * as library from "../src";
import * as dom from "../src/dom";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const released = read("__tests__/released.json");
const { validameConfig, validameUtils } = library;

test.each([
  ["entryPoints", read("package.json").exports],
  ["exports", library],
  ["utils", validameUtils],
  ["settings", validameConfig],
  ["messages", validameConfig.messages],
])("the %s", (kind, present) => {
  expect(Object.keys(present)).toEqual(expect.arrayContaining(released[kind]));
});

test("the binder", () => expect(Object.keys(dom)).toContain("bindForm"));

describe.each(["rules", "symbols"])("the %s", (kind) => {
  test.each(Object.entries<string>(released[kind]))("%s has the message keys %p", (name, keys) => {
    const { messages } = validameConfig[kind][name];
    const lacking = keys
      .split(" ")
      .filter((key) => key && !(messages[key]?.es && messages[key].en));
    expect(lacking).toEqual([]);
  });
});
