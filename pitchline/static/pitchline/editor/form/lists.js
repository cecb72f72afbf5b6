// Entries that can be added, removed and reordered: a list's items, or a mapping's named parts.
// Their elements are moved and never rebuilt, so what is being typed is not disturbed.
import { button, byId, fill, h, say } from "../dom.js";
import { help, notesFor } from "./controls.js";
import { freeName, nameField } from "./names.js";
import { entriesOf } from "./ref.js";

const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

// `draw(ref, nameField)` gives an entry's fields. With `named` the entries are a mapping's:
// `named.isTaken(name)` guards names beyond it, and `named.onRenamed(old, new)` hears of a change.
export function entryList(ref, { noun, draw, blank, named, most = Infinity, onChange = () => {} }) {
  const held = ref.get();
  if (held != null && !(named ? held instanceof Map : Array.isArray(held))) {
    return h("div", null, help("The form cannot show this part as it is written. Mend it in the YAML."), notesFor(ref));
  }
  const list = h("div", { class: "entries" });
  const adder = button(`Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`, () => add(blank()), { class: "add" });
  const undoing = h("span", { class: "help" });
  const isTaken = (name) => cards.some((card) => card.ref.key === name) || named.isTaken?.(name);
  const titleOf = (card) => `${noun} ${named ? card.ref.key : card.ref.key + 1}`;
  const cards = entriesOf(held).map(([key]) => cardFor(ref.at(key)));

  // Makes one change to `cards` and to their values alike.
  function change(rearrange, ...added) {
    const values = new Map([...cards.map((card) => [card, card.ref.get()]), ...added]);
    rearrange();
    if (!named) cards.forEach((card, index) => (card.ref.key = index));
    ref.set(named ? new Map(cards.map((card) => [card.ref.key, values.get(card)])) : cards.map((card) => values.get(card)));
    label();
  }

  function label() {
    cards.forEach((card, index) => {
      card.setAttribute("aria-label", capitalised(titleOf(card)));
      const [up, down, remove] = card.tools.children;
      for (const [tool, does] of [[up, "Move up"], [down, "Move down"], [remove, "Remove"]]) {
        tool.setAttribute("aria-label", (tool.title = does.replace(/ |$/, () => ` ${titleOf(card)} `).trim()));
      }
      up.setAttribute("aria-disabled", index === 0);
      down.setAttribute("aria-disabled", index === cards.length - 1);
    });
    adder.hidden = cards.length >= most;
  }

  function place(card, index, value) {
    if (named && isTaken(card.ref.key)) card.ref.key = freeName(card.ref.key, isTaken);
    change(() => cards.splice(index, 0, card), [card, value]);
    fill(undoing);
    list.insertBefore(card, cards[index + 1] ?? null);
    card.drawFields();
    label();
    const first = card.querySelector("input:not([type=radio], [type=checkbox]), textarea, select");
    first?.focus();
    if (named) first.select();
    onChange();
  }

  function add(value, name = named && freeName(noun, isTaken)) {
    ref.root.settle();
    place(cardFor(ref.at(named ? name : cards.length), false), cards.length, value);
  }

  function move(card, way) {
    const index = cards.indexOf(card);
    const other = cards[index + way];
    if (!other) return;
    ref.root.settle();
    change(() => ([cards[index], cards[index + way]] = [other, card]));
    // The neighbour moves, since moving an element takes the focus from it.
    if (way < 0) card.after(other);
    else card.before(other);
    document.activeElement.scrollIntoView({ block: "nearest" });
    say(byId("announcer"), `Now ${index + way + 1} of ${cards.length}`);
    onChange();
  }

  function remove(card, isByKeyboard) {
    const [index, value, title] = [cards.indexOf(card), card.ref.get(), titleOf(card)];
    change(() => cards.splice(index, 1));
    card.remove();
    const undo = button(`Bring back ${title}`, () => place(card, Math.min(index, cards.length), value), { class: "quiet" });
    fill(undoing, undo);
    undo.focus({ preventScroll: !isByKeyboard });
    onChange();
  }

  function naming(card) {
    const rename = (name) => change(() => (card.ref.key = name));
    const onRenamed = (old, name) => {
      named.onRenamed?.(old, name);
      onChange();
    };
    return nameField(card.ref, { isTaken, rename, onRenamed });
  }

  function cardFor(entry, isStored = true) {
    const body = h("div", { class: "entry-fields" });
    const card = Object.assign(h("div", { class: `entry-card ${noun}-card`, role: "group" }), { ref: entry });
    const tool = (sign, act) => button(sign, act, { class: "tool" });
    card.tools = h("div", { class: "tools" }, tool("↑", () => move(card, -1)), tool("↓", () => move(card, 1)), tool("✕", (event) => remove(card, !event.detail)));
    card.drawFields = () => fill(body, draw(entry, named && naming(card)), notesFor(entry));
    if (isStored) card.drawFields();
    return fill(card, body, card.tools);
  }

  // For entries whose boxes depend on another part. It waits, as the focus may be on its way in.
  function redraw() {
    setTimeout(() => {
      const boxes = () => [...list.querySelectorAll("input, textarea")];
      const focused = boxes().indexOf(document.activeElement);
      for (const card of cards) card.drawFields();
      boxes()[focused]?.focus({ preventScroll: true });
    });
  }

  fill(list, cards);
  label();
  return Object.assign(h("div", null, list, notesFor(ref), h("p", { class: "actions" }, blank && adder, undoing)), { add, redraw });
}
