// Labelled boxes, each tied to one place in the problem.
import { h, insertAtCursor, newId, say } from "../dom.js";
import * as codecs from "./codecs.js";

const UNCORRECTED = { autocapitalize: "off", autocorrect: "off", autocomplete: "off", spellcheck: "false" };

export const row = (...fields) => h("div", { class: "row" }, fields);
export const help = (...text) => h("p", { class: "help" }, text);
export const folded = (summary, ...parts) => h("details", { class: "more" }, h("summary", null, summary), parts);

// Where findings about `ref` are shown.
export const notesFor = (ref, control) => Object.assign(h("div", { class: "notes", id: newId() }), { ref, control });

// `size` is a class that sets its share of the row.
export function labelled(ref, label, control, { size = "wide", help: told, below } = {}) {
  const notes = ref && notesFor(ref, control);
  const hint = told && h("p", { class: "help", id: newId() }, told);
  control.id = newId();
  control.setAttribute("aria-describedby", [notes?.id, hint?.id].filter(Boolean).join(" "));
  return [h("div", { class: `field ${size}` }, h("label", { for: control.id }, label), control, below, hint), notes];
}

export const nameBox = (attributes) => h("input", { type: "text", class: "code", ...UNCORRECTED, ...attributes });

// An empty box removes its key, unless there is an `empty` value to hold the key's place.
export function field(ref, label, options = {}) {
  const { codec = codecs.text, empty, lines, size, suggests, placeholder, names, isCode } = options;
  const isShort = size === "tiny" || size === "small" || suggests;
  const attributes = { placeholder, class: isCode && "code", "data-names": names, ...(names !== "prose" && !options.isWords && UNCORRECTED) };
  const box = isShort ? h("input", { type: "text", list: suggests, ...attributes }) : h("textarea", { rows: lines ?? 1, class: "grows", ...attributes });
  if (lines) box.classList.add(`lines-${lines}`);
  const reading = codec === codecs.values && h("p", { class: "help" });
  const before = ref.get();

  box.refresh = () => {
    const value = ref.get();
    box.readOnly = value instanceof Map || (Array.isArray(value) && (!codec.isList || value.some((it) => it instanceof Object)));
    box.value = box.readOnly ? "(See the YAML)" : codec.show(value);
    if (reading) say(reading, readingOf(value));
  };
  box.addEventListener("input", () => {
    ref.set(box.value.trim() ? codec.read(box.value, before) : structuredClone(empty));
    if (reading) say(reading, readingOf(ref.get()));
  });
  if (!lines) box.addEventListener("keydown", (event) => event.key === "Enter" && !event.isComposing && event.preventDefault());
  if (codec.isList) box.addEventListener("paste", pasteCells);
  box.ref = ref;
  box.refresh();
  if (!isShort && !CSS.supports("field-sizing", "content")) box.rows = Math.max(lines ?? 1, linesFor(box.value));
  return labelled(ref, label, box, { below: reading, ...options });
}

const linesFor = (text) => Math.min(15, text.split("\n").reduce((sum, line) => sum + 1 + Math.floor(line.length / 60), 0));

function readingOf(list) {
  if (!Array.isArray(list) || !list.length) return "Put commas between them, or paste cells from a spreadsheet.";
  const noun = typeof list[0] === "number" ? "number" : "word";
  return `Read as ${list.length} ${noun}${list.length > 1 ? "s" : ""}: ${list.slice(0, 12).join(" · ")}${list.length > 12 ? " …" : ""}`;
}

function pasteCells(event) {
  const cells = event.clipboardData.getData("text").trim().split(/\s*[\t\n]\s*/);
  if (cells.length < 2) return;
  event.preventDefault();
  insertAtCursor(event.target, cells.join(cells.some((cell) => cell.includes(",")) ? "; " : ", "));
}

export const proseField = (ref, label, options) => field(ref, label, { codec: codecs.prose, names: "prose", ...options });
export const numberField = (ref, label, options) => field(ref, label, { codec: codecs.number, size: "tiny", ...options });
export const unitField = (ref) => field(ref.at("unit"), "Unit", { size: "tiny", suggests: "units", placeholder: "none" });
export const symbolField = (ref) =>
  field(ref.at("symbol"), "Symbol", { size: "half", isCode: true, help: "LaTeX, if the name will not do. The name sigma_b is already set as σ with a subscript b." });

export function formulaField(ref, label, options) {
  const below = Object.assign(h("div", { class: "typeset spill" }), { ref });
  // The keyboard stops at it only if there is something to scroll.
  below.fit = () => (below.tabIndex = below.scrollWidth > below.clientWidth ? 0 : -1);
  new ResizeObserver(below.fit).observe(below);
  return field(ref, label, { codec: codecs.formula, names: "formula", isCode: true, empty: "", below, ...options });
}

// `choices` is a list of [value, text]. A value that is not among them is kept as one more.
export function menu(choices, chosen, choose) {
  const all = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, `${chosen ?? ""}`]];
  const options = all.map(([value, text]) => h("option", { selected: value === chosen }, text));
  return h("select", { onchange: ({ target }) => choose(all[target.selectedIndex][0]) }, options);
}

export const menuField = (ref, label, choices, options) =>
  labelled(ref, label, menu(choices, ref.get(), (value) => ref.set(value)), { size: "small", ...options });

export function tickField(ref, label, usual = false) {
  const box = h("input", { type: "checkbox", checked: ref.get() ?? usual, onchange: () => ref.set(box.checked === usual ? undefined : box.checked) });
  return [h("div", { class: "field choices wide" }, h("label", null, box, label)), notesFor(ref, box)];
}
