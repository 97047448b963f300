/** Request bodies, byte for byte as Chromium writes them. */

export type Entry = [name: string, value: string | File];
export type Encoded = [body: string | Blob, headers: Record<string, string>];

/** The entry of a file input that nobody touched. */
export const UNTOUCHED = new File([], "", { type: "application/octet-stream" });

const BOUNDARY = "----WebKitFormBoundary7MA4YWxkTrZu0gW1";

const quoted = (name: string) => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
const withCrLf = (text: string) => text.replace(/\r?\n/g, "\r\n");

export function multipart(entries: Entry[]): Encoded {
  const parts = entries.flatMap(([name, value]) => {
    const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (typeof value === "string") return `${head}\r\n\r\n${withCrLf(value)}\r\n`;
    const type = value.type || "application/octet-stream";
    return [
      `${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`,
      value,
      "\r\n",
    ];
  });
  return [
    new Blob([...parts, `--${BOUNDARY}--\r\n`]),
    { "Content-Type": `multipart/form-data; boundary=${BOUNDARY}` },
  ];
}

export const urlencoded = (query: string | string[][]): Encoded => [
  new URLSearchParams(query).toString(),
  { "Content-Type": "application/x-www-form-urlencoded" },
];

export const json = (data: unknown): Encoded => [
  JSON.stringify(data),
  { "Content-Type": "application/json" },
];
