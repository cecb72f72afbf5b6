// The YAML view: a text box with numbered lines.
import { byId, fill, h, insertAtCursor } from "./dom.js";

const box = byId("yaml");
const gutter = byId("gutter");
let marked = [];

export function showYaml(draft) {
  box.value = draft.source;
  box.oninput = () => {
    draft.source = box.value;
    draft.edited();
    number();
  };
  number();
}

export function markLines(findings) {
  marked = findings;
  gutter.replaceChildren();
  number();
}

export function goToLine(line) {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start);
  box.scrollTop = gutter.children[Math.min(line, lines.length) - 1].offsetTop - box.clientHeight / 3;
}

function number() {
  const count = box.value.split("\n").length;
  if (gutter.children.length === count) return;
  const lines = Array.from({ length: count }, (_, index) => {
    const found = marked.find(({ line }) => line === index + 1);
    return h("div", found && { class: found.is_fault ? "fault" : "warning", title: found.message }, `${index + 1}`);
  });
  fill(gutter, lines);
  gutter.scrollTop = box.scrollTop;
}

box.addEventListener("scroll", () => (gutter.scrollTop = box.scrollTop));
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  const line = box.value.slice(0, box.selectionStart).split("\n").at(-1);
  insertAtCursor(box, `\n${line.match(/^ */)[0]}`);
});
