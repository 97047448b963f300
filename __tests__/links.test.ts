/** Every relative link of the README and the docs leads to a file, and to a heading if it names one. */
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { pages } from "./support/pages";

const read = (page: string) => readFileSync(page, "utf8");
const withoutBlocks = (text: string) => text.replace(/^ *(`{3,}|~{3,})[^]*?^ *\1/gm, "");

/** As on GitHub: lower case, no punctuation, a hyphen for each space, and a number after a repeat. */
function anchorsOf(text: string) {
  const anchors = new Set<string>();
  for (const [, heading] of withoutBlocks(text).matchAll(/^#{1,6} +(.*?)(?: +#+)? *$/gm)) {
    const base = heading
      .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-");
    let anchor = base;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${base}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** The relative targets of links, images and link definitions, outside code. */
function targetsIn(text: string) {
  const prose = withoutBlocks(text).replace(/(`+).*?\1/g, "code");
  return Array.from(
    prose.matchAll(/(?:\]\(|^\[[^\]]+\]: +)<?([^\s)>]+)/gm),
    ([, target]) => target,
  ).filter((target) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target));
}

function deadLinks(page: string, text: string) {
  return targetsIn(text).filter((target) => {
    const [path, anchor] = target.split("#").map(decodeURIComponent);
    const file = posix.join(posix.dirname(page), path);
    if (!existsSync(file)) return true;
    if (!anchor || (path && !path.endsWith(".md"))) return false;
    return !anchorsOf(path ? read(file) : text).has(anchor);
  });
}

test.each(pages)("%s has no dead link", (page) => {
  expect(deadLinks(page, read(page))).toEqual([]);
});

test.each([
  ["[a](reference/forms.md#sameas)", "reference/forms.md#sameas"],
  ["[`a`](missing.md)", "missing.md"],
  ["![a](missing.png)", "missing.png"],
  ["[a](README.md)", "README.md"],
  ["[a]: missing.md", "missing.md"],
  ["# Here\n[a](#there)", "#there"],
  ["```sh\n# comment\n```\n[a](#comment)", "#comment"],
])("%j is dead", (text, target) => {
  expect(deadLinks("docs/page.md", text)).toEqual([target]);
});

test.each([
  "[a](performance.md#limits) [b](../README.md) ![c](demo.png) [d](https://example.com/missing.md)",
  "# Año\n[a](#a%C3%B1o)",
  "`rows[0](missing.md)`\n```js\nrows[0](missing);\n```",
])("%j is not", (text) => {
  expect(deadLinks("docs/page.md", text)).toEqual([]);
});

test("anchors are made as on GitHub", () => {
  const text = "# `validame(value, rules?)`\n## From 4.0.3\n## A & [b](c.md)\n## Rows\n### Rows";
  expect([...anchorsOf(text)]).toEqual([
    "validamevalue-rules",
    "from-403",
    "a--b",
    "rows",
    "rows-1",
  ]);
});
