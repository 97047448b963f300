/** Makes each line a block, so that one which is too long wraps beneath its own indentation. */
export function showCode(element, code) {
  const lines = code
    .trimEnd()
    .split("\n")
    .map((text) => {
      const line = document.createElement("span");
      line.textContent = `${text}\n`;
      line.style.setProperty("--indent", text.length - text.trimStart().length);
      return line;
    });
  element.replaceChildren(...lines);
}
