import * as codecs from "./codecs.js";
import { field, folded, formulaField, numberField, proseField, row, symbolField, tickField, unitField } from "./controls.js";
import { kindChooser, mapOf } from "./kinds.js";
import { entryList } from "./lists.js";

const kind = (title, blank, fields) => ({
  title,
  blank,
  keys: Object.keys(blank()),
  draw: (ref) => row(fields(ref), unitField(ref)),
});
const bound = (ref, label) => numberField(ref, label, { empty: "" });
const listed = (ref, label) => field(ref, label, { codec: codecs.values, empty: [], size: "most" });

const KINDS = {
  range: kind("Drawn from a range", () => ({ range: ["", ""], by: "" }), (ref) => [
    bound(ref.at("range").at(0), "From"),
    bound(ref.at("range").at(1), "To"),
    bound(ref.at("by"), "In steps of"),
  ]),
  oneOf: kind("Drawn from a list", () => ({ one_of: [] }), (ref) => listed(ref.at("one_of"), "Values")),
  column: kind("Drawn from a table", () => ({ one_of: "" }), (ref) =>
    field(ref.at("one_of"), "Column", { empty: "", names: "formula", isCode: true, size: "most", placeholder: "gear_modules.m", help: "Help lists the tables and their columns." }),
  ),
  value: kind("A fixed value", () => ({ value: "" }), (ref) =>
    field(ref.at("value"), "Value", { codec: codecs.scalar, empty: "", size: "small", placeholder: "A number or a word" }),
  ),
  list: kind("A fixed list", () => ({ value: [] }), (ref) => listed(ref.at("value"), "Values")),
  formula: kind("A formula", () => ({ formula: "" }), (ref) =>
    formulaField(ref.at("formula"), "Formula", { size: "most", placeholder: "From the givens above" }),
  ),
};

function kindOf(given) {
  if (given.has("formula")) return "formula";
  if (given.has("one_of")) return typeof given.get("one_of") === "string" ? "column" : "oneOf";
  if (given.has("value")) return Array.isArray(given.get("value")) ? "list" : "value";
  return "range";
}

function carried(from, to, given) {
  if (from === "oneOf" && to === "list") return { value: given.get("one_of") };
  return from === "list" && to === "oneOf" ? { one_of: given.get("value") } : {};
}

export function givens(ref, naming) {
  const draw = (given, name) => {
    const [chooser, fields] = kindChooser(given, KINDS, kindOf, carried);
    return [
      row(name, proseField(given.at("label"), "Description", { size: "half" }), chooser),
      fields,
      folded("Symbol and more",
        row(symbolField(given), numberField(given.at("decimals"), "Decimals shown", { size: "small" }), numberField(given.at("significant"), "Or figures shown", { size: "small" })),
        row(tickField(given.at("hidden"), "Leave it out of the list of givens: it shows only where a text prints it")),
      ),
    ];
  };
  return entryList(ref, { noun: "given", draw, blank: () => mapOf(KINDS.range.blank()), ...naming });
}
