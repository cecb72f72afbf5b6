// The names that the box in use may hold, each with its unit. Choosing one types it.
import { button, byId, fill, h, insertAtCursor } from "../dom.js";
import { entriesOf } from "./ref.js";
import { isWorked } from "./steps.js";

const palette = byId("palette");

function namesFor(box) {
  const fields = box.ref.root.get();
  const [section, owner, key] = box.ref.path;
  const givens = entriesOf(fields.get("given"));
  if (box.dataset.names === "prose" || section === "figures") return givens;
  if (section === "steps" && !isWorked(fields.get("steps").get(owner))) return [];
  const all = [...givens, ...entriesOf(fields.get("steps")).filter(([, step]) => isWorked(step))];
  if (section === "require") return all;
  return all.slice(0, all.findIndex(([name]) => name === owner) + Number(key === "solve" || key === "accept"));
}

function chip(box, name, part) {
  const said = (key) => (part instanceof Map ? part.get(key) : undefined);
  const typed = box.dataset.names === "prose" ? `{{ ${name} }}` : `${name}`;
  const text = [h("code", null, `${name}`), said("unit") && h("span", null, ` ${said("unit")}`)];
  // The box keeps its focus and its cursor.
  return button(text, () => insertAtCursor(box, typed), { title: said("label") ?? said("ask"), onmousedown: (event) => event.preventDefault() });
}

byId("form-view").addEventListener("focusin", ({ target }) => {
  if (palette.contains(target)) return;
  const names = target.dataset.names ? namesFor(target) : [];
  palette.classList.toggle("idle", !names.length);
  const lead = h("span", { class: "help" }, target.dataset.names === "prose" ? "Print a given:" : "Names:");
  fill(palette, names.length > 0 && [lead, names.map(([name, part]) => chip(target, name, part))]);
});
