/** One body in each way that it can arrive. */
const SPELLINGS = {
  dots: (path) => path.join("."),
  brackets: ([head, ...rest]) => head + rest.map((key) => `[${key}]`).join(""),
  mixed: ([head, ...rest]) =>
    head + rest.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join(""),
  repeated: (path) => SPELLINGS.mixed(typeof path.at(-1) === "number" ? path.slice(0, -1) : path),
  appended: (path) => SPELLINGS.repeated(path) + (typeof path.at(-1) === "number" ? "[]" : ""),
};

function leaves(data, path: (string | number)[] = []) {
  if (typeof data !== "object" || !data || data instanceof File) return [[path, data]];
  return Object.entries(data).flatMap(([key, value]) =>
    leaves(value, [...path, Array.isArray(data) ? +key : key]),
  );
}

export function formData(entries) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return body;
}

export const flatBodies = (data): [string, unknown][] =>
  Object.entries(SPELLINGS).flatMap(([spelling, spell]) => {
    const entries = leaves(data).map(([path, value]) => [spell(path), value]);
    const object = {};
    for (const [name, value] of entries)
      object[name] = name in object ? [object[name], value].flat() : value;
    return [
      [`${spelling} in FormData`, formData(entries)],
      [`${spelling} in URLSearchParams`, new URLSearchParams(entries)],
      [`${spelling} in an object`, object],
    ];
  });
