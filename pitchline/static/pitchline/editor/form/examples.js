import { h } from "../dom.js";
import * as codecs from "./codecs.js";
import { field, row } from "./controls.js";
import { mapOf } from "./kinds.js";
import { entryList } from "./lists.js";
import { entriesOf } from "./ref.js";
import { isWorked } from "./steps.js";

// A box for each name in `parts` that is `offered`, and for any other that the example has.
function valuesOf(ref, heading, parts, offered) {
  const names = entriesOf(parts.get()).filter(([, part]) => offered(part)).map(([name]) => name);
  const boxes = [...new Set([...names, ...entriesOf(ref.get()).map(([name]) => name)])].map((name) => {
    const unit = parts.at(`${name}`).at("unit").get();
    const value = ref.at(`${name}`);
    const isList = [value.get(), parts.at(`${name}`).at("value").get()].some(Array.isArray);
    return field(value, `${name}${unit ? ` (${unit})` : ""}`, isList ? { codec: codecs.values } : { codec: codecs.scalar, size: "tiny" });
  });
  return h("fieldset", { class: "values" }, h("legend", null, heading), row(boxes));
}

export function examples(ref) {
  const isDrawn = (given) => given instanceof Map && (given.has("range") || given.has("one_of"));
  const draw = (example) => [
    valuesOf(example.at("given"), "With these givens", ref.root.at("given"), isDrawn),
    valuesOf(example.at("expect"), "I get these answers", ref.root.at("steps"), isWorked),
  ];
  return entryList(ref, { noun: "example", draw, blank: () => mapOf({ expect: new Map() }), most: 100 });
}
