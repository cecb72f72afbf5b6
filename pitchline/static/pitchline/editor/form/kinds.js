// A given or a step is of one of several kinds, each with its own keys.
import { fill, h } from "../dom.js";
import { labelled, menu } from "./controls.js";

// Each kind has a `title`, the `keys` that it shows, a `blank()` of those that make it that kind,
// and `draw(ref)`. `carried(from, to, entry)` may give values that go from one kind to the next.
// What a change of kind takes away comes back if the kind is changed back.
export function kindChooser(ref, kinds, kindOf, carried = () => ({})) {
  const body = h("div");
  const left = new Map();
  const entry = () => (ref.get() instanceof Map ? ref.get() : new Map());
  let current = kindOf(entry());

  function choose(next) {
    const [from, to, before] = [kinds[current], kinds[next], new Map(entry())];
    left.set(current, before);
    const blank = to.blank();
    const isShared = (key) => from.keys.includes(key) && to.keys.includes(key) && !["options", "answer", "value", "one_of"].includes(key);
    const known = Object.values(kinds).flatMap((kind) => kind.keys);
    for (const key of before.keys()) if (known.includes(key) && !isShared(key)) ref.at(key).set(undefined);
    const brought = carried(current, next, before);
    for (const key of to.keys) {
      const value = brought[key] ?? (isShared(key) ? before : left.get(next))?.get(key);
      ref.at(key).set(value === undefined || value === "" ? blank[key] : value);
    }
    current = next;
    fill(body, to.draw(ref));
  }

  const choices = Object.entries(kinds).map(([name, { title }]) => [name, title]);
  return [labelled(null, "Kind", menu(choices, current, choose), { size: "small kind" }), fill(body, kinds[current].draw(ref))];
}

export const mapOf = (keys) => new Map(Object.entries(keys));
