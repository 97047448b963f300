import { spawnSync } from "node:child_process";

test.each([
  ["src/text/regex.ts", "../engine/types", "below it"],
  ["src/forms/error.ts", "../catalogue", "below it"],
  ["src/engine/types.ts", "./walk", "circle"],
])("the linter refuses that %s imports %s", (file, target, reason) => {
  const { stdout } = spawnSync("node_modules/.bin/eslint", ["--stdin", "--stdin-filename", file], {
    input: `export type * from "${target}";\n`,
    encoding: "utf8",
  });
  expect(stdout).toContain(reason);
});
