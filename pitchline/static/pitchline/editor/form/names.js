// The box for the name of a given, a step or the like.
import { h, say } from "../dom.js";
import { labelled, nameBox } from "./controls.js";
import { vocabulary } from "./vocabulary.js";

export function freeName(stem, isTaken) {
  let number = 1;
  while (isTaken(`${stem}${number}`)) number += 1;
  return `${stem}${number}`;
}

function objectionTo(name) {
  if (!/^[a-z]\w{0,39}$/i.test(name)) return "A name is a letter, then letters, digits or _, such as sigma_b";
  return vocabulary.reserved.includes(name) && `${name} is a word of the formula language`;
}

// The entry takes each sound name as it is typed. What uses it follows once the box is left.
export function nameField(ref, { isTaken, rename, onRenamed }) {
  const note = h("p", { class: "note fault wide", role: "alert" });
  const box = nameBox({ value: ref.key });
  let before = ref.key;
  box.addEventListener("input", () => {
    const name = box.value.trim();
    const objection = objectionTo(name) || (name !== ref.key && isTaken(name) && `${name} is already in use`);
    if (before === ref.key) ref.root.settle();
    rename(objection ? before : name);
    say(note, objection ? `${objection}. This is still called ${ref.key}.` : "");
  });
  box.addEventListener("change", () => {
    if (before !== ref.key) onRenamed(before, ref.key);
    before = ref.key;
  });
  return [labelled(null, "Name", box, { size: "tiny" }), note];
}
