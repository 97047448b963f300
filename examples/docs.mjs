// Shows README.md and docs/ on the demo's server. It reads only the Markdown that those pages use.
const escape = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const INLINE =
  /(`+)(.+?)\1(?!`)|(!?)\[([^\]]+)\]\(([^)\s]+)\)|\*\*(.+?)\*\*|<(http[^>\s]+)>|[&<>]/g;

function inline(text) {
  return text.replace(INLINE, (mark, _ticks, code, isImage, label, target, bold, address) => {
    if (code) return `<code>${escape(code)}</code>`;
    if (isImage) return `<img src="${escape(target)}" alt="${escape(label)}">`;
    if (label) return `<a href="${escape(target)}">${inline(label)}</a>`;
    if (bold) return `<strong>${inline(bold)}</strong>`;
    return escape(address ?? mark);
  });
}

function heading(text) {
  const level = text.indexOf(" ");
  const title = text.slice(level + 1);
  const id = title
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, "")
    .replaceAll(" ", "-");
  return `<h${level} id="${id}">${inline(title)}</h${level}>`;
}

function table(text) {
  const row = (line, tag) =>
    `<tr>${line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => `<${tag}>${inline(cell.trim().replaceAll("\\|", "|"))}</${tag}>`)
      .join("")}</tr>`;
  const [head, , ...body] = text.split("\n");
  return `<table tabindex="0">${row(head, "th")}${body.map((line) => row(line, "td")).join("")}</table>`;
}

function list(text, tag) {
  const items = text.split(/^(?:-|\d+\.) /m).slice(1);
  return `<${tag}>${items.map((item) => `<li>${inline(item)}</li>`).join("")}</${tag}>`;
}

function block(text) {
  if (text.startsWith("```"))
    return `<pre tabindex="0">${escape(text.split("\n").slice(1, -1).join("\n"))}</pre>`;
  if (/^#+ /.test(text)) return heading(text);
  if (text.startsWith("|")) return table(text);
  if (text.startsWith("- ")) return list(text, "ul");
  if (/^\d+\. /.test(text)) return list(text, "ol");
  return `<p>${inline(text)}</p>`;
}

export function renderDocs(markdown) {
  const blocks = markdown.replaceAll("\r", "").match(/^```[^]*?^```|^.+(?:\n.+)*/gm) ?? [];
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(markdown.match(/^# (.+)/)?.[1] ?? "Docs")}</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/docs.css">
<nav><a href="/">Demo</a> · <a href="/README.md#docs">All docs</a></nav>
<main>${blocks.map(block).join("\n")}</main>`;
}
