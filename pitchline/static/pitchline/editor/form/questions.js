// The parts of choice, symbolic and written steps. A file may write each in several ways.
import { h, newId } from "../dom.js";
import { field, notesFor, numberField, proseField, row } from "./controls.js";
import { mapOf } from "./kinds.js";
import { entryList } from "./lists.js";
import { freeName } from "./names.js";
import { entriesOf } from "./ref.js";

const asName = (text) => `${text}`.trim().replace(/\s+/g, " ");
// Those that were there before keep their order.
const inOrderOf = (before, names) => [...new Set([...before.filter((name) => names.includes(name)), ...names])];

// One card for each option holds its part of `options`, `answer`, `feedback` and `credit`.
export function choiceOptions(step, isMultiple) {
  const [options, answer, feedback, credit] = ["options", "answer", "feedback", "credit"].map((key) => step.at(key));
  const isListed = Array.isArray(options.get());
  const answers = () => [answer.get() ?? []].flat();
  const cardOf = (name, text) =>
    mapOf({ name, text, isRight: answers().map(asName).includes(name), says: feedback.at(name).get(), credit: credit.at(name).get() });

  function write(cards) {
    const nameOf = (card) => (isListed ? asName(card.get("text")) : card.get("name"));
    const texts = cards.map((card) => card.get("text"));
    options.set(isListed ? texts : new Map(cards.map((card, index) => [nameOf(card), texts[index]])));
    const asWritten = (name) => answers().find((one) => asName(one) === name) ?? name;
    const right = inOrderOf(answers().map(asName), cards.filter((card) => card.get("isRight")).map(nameOf)).map(asWritten);
    answer.set(isMultiple ? right : (right[0] ?? ""));
    for (const [ref, key] of [[feedback, "says"], [credit, "credit"]]) {
      const held = new Map(cards.filter((card) => (card.get(key) ?? "") !== "").map((card) => [nameOf(card), card.get(key)]));
      const order = inOrderOf(entriesOf(ref.get()).map(([name]) => name), [...held.keys()]);
      ref.set(held.size ? new Map(order.map((name) => [name, held.get(name)])) : undefined);
    }
  }

  const cards = options.seenAs((held) => entriesOf(held).map(([key, text]) => cardOf(isListed ? asName(text) : key, text)), write);
  const group = newId();
  const draw = (card) => {
    const tick = h("input", { type: isMultiple ? "checkbox" : "radio", name: group, checked: card.at("isRight").get() });
    tick.addEventListener("change", () => {
      if (!isMultiple) for (const other of cards.get()) other.set("isRight", false);
      card.at("isRight").set(tick.checked);
    });
    return row(
      h("div", { class: "field choices tick" }, h("label", null, tick, "Right")),
      field(card.at("text"), "Option", { size: "half", empty: "", isWords: true, names: "prose" }),
      proseField(card.at("says"), "Feedback", { size: "half" }),
      numberField(card.at("credit"), "Credit"),
    );
  };
  const blank = () => mapOf({ name: freeName("option", (name) => cards.get().some((card) => card.get("name") === name)), text: "" });
  const list = entryList(cards, { noun: "option", draw, blank, most: 26 });
  // A rename elsewhere may have changed the texts.
  list.reread = () =>
    entriesOf(options.get()).forEach(([key, text], index) => cards.get()[index]?.set("text", text).set("says", feedback.at(isListed ? asName(text) : key).get()));
  list.classList.add("rereads");
  return [list, notesFor(answer), notesFor(feedback), notesFor(credit)];
}

// A mapping that may be written as its `main` value alone.
function inFull(ref, main) {
  const wasFull = ref.get() instanceof Map;
  const held = () => (ref.get() instanceof Map ? ref.get() : mapOf(ref.get() == null ? {} : { [main]: ref.get() }));
  const view = ref.seenAs(held, (map) => ref.set(wasFull || map.size > Number(map.has(main)) ? map : (map.get(main) ?? null)));
  return Object.create(view, { get: { value: held } });
}

export function variables(ref) {
  const named = ref.seenAs(
    (held) => (Array.isArray(held) ? new Map(held.map((name) => [`${name}`, null])) : held),
    (map) => ref.set([...map.values()].every((it) => it === null) ? [...map.keys()] : map),
  );
  const draw = (entry, name) => {
    const variable = inFull(entry, "label");
    const range = variable.at("range");
    const ends = range.seenAs((held) => held, (pair) => range.set(pair.some((end) => end !== "") ? pair : undefined));
    return row(
      name,
      proseField(variable.at("label"), "Meaning", { size: "half" }),
      numberField(ends.at(0), "From", { empty: "", placeholder: "0.1" }),
      numberField(ends.at(1), "To", { empty: "", placeholder: "80" }),
    );
  };
  return entryList(named, { noun: "variable", draw, blank: () => null, named: {}, most: 20 });
}

export function rubric(ref) {
  const draw = (entry) => {
    const criterion = inFull(entry, "text");
    return row(
      proseField(criterion.at("text"), "Criterion", { size: "most", empty: "" }),
      numberField(criterion.at("points"), "Points", { placeholder: "1" }),
    );
  };
  return entryList(ref, { noun: "criterion", draw, blank: () => "", most: 20 });
}
