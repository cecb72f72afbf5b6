// What this tab keeps across a reload. It is gone with the tab, so a shared computer holds no key.
import { byId } from "./dom.js";
import { parse, stringify } from "./json.js";

const keyOf = (name) => `${byId("editor").dataset.storageKey}:${name}`;

export function keep(name, value) {
  try {
    if (value) sessionStorage.setItem(keyOf(name), stringify(value));
    else sessionStorage.removeItem(keyOf(name));
  } catch {
    // Storage is full or turned off. The warning on leaving still stands.
  }
}

export function kept(name) {
  try {
    return parse(sessionStorage.getItem(keyOf(name)));
  } catch {
    return null;
  }
}
