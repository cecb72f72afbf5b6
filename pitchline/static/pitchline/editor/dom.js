export const byId = (id) => document.getElementById(id);

let made = 0;
export const newId = () => `part-${++made}`;

// An element. Strings among its children are always text. `onclick` and the like are listeners.
export function h(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value || value === 0) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

export const button = (text, onclick, attributes) => h("button", { type: "button", onclick, ...attributes }, text);

// A screen reader would say the same words again.
export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

// For the server's HTML only. Returns whether it differs from what was there.
export function showHtml(element, html) {
  if (element.shownHtml === html) return false;
  element.innerHTML = element.shownHtml = html;
  return true;
}

// As if typed, so that Ctrl+Z undoes it.
export function insertAtCursor(box, text) {
  box.focus();
  if (document.execCommand("insertText", false, text)) return;
  box.setRangeText(text, box.selectionStart, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

export function unfold(element) {
  for (let at = element; (at = at.parentElement?.closest("details")); ) at.open = true;
}
