/** For each library, what makes the timed function of a workload, or `undefined` if it has none. */
import { runInThisContext } from "node:vm";
import { registerOwn } from "./own.mjs";
import { peers } from "./peers.mjs";

const ours = () => import("../dist/index.node.mjs");

/** Each workload gets a function of its own with the literal in it, as a form handler has. */
function inline(library, onlyOld) {
  registerOwn(library);
  return ({ rules, isForm, old }) =>
    isForm || (onlyOld && !old)
      ? undefined
      : runInThisContext(`(validame) => (value) => validame(value, ${rules})`)(library.validame);
}

const standard = (schema) => (value) =>
  schema["~standard"].validate(value).issues?.[0].message ?? "";
const passing = (assert) => (value) => (assert(value) ? "" : "nothing returned");

const firstError = (form) => (body) => {
  const errors = form(body);
  for (const path in errors) return errors[path];
  return "";
};

async function prepared() {
  const library = await ours();
  registerOwn(library);
  return ({ rules, isForm, through }) => {
    const literal = runInThisContext(`(${rules})`);
    if (!isForm) return library.validameField(literal);
    const form = library.validameForm(literal);
    if (through === "standard") return standard(form);
    return through === "assert" ? passing(form.assert) : firstError(form);
  };
}

const fromPeer = (load) => async () => {
  const { build, check, assert } = await load();
  return ({ peer, through }) => {
    // The peers that have `assert` are those that are Standard Schemas.
    const schema = peer && (!through || assert) && build(peer);
    if (!schema) return undefined;
    if (through === "standard") return standard(schema);
    return through === "assert" ? passing(assert(schema)) : check(schema);
  };
};

export const libraries = {
  inline: async () => inline(await ours(), false),
  prepared,
  "4.0.3": async () => inline((await import("validame")).default, true),
  ...Object.fromEntries(Object.entries(peers).map(([name, load]) => [name, fromPeer(load)])),
};
