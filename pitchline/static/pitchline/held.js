// Text that this browser holds until the server has it.
export function heldUnder(prefix) {
  const keys = stored(() => Object.keys(localStorage).filter((key) => key.startsWith(prefix))) ?? [];
  return keys.map((key) => ({ key, draft: stored(() => JSON.parse(localStorage.getItem(key))) })).filter(({ draft }) => draft);
}

// Another page may still be open, and have typed more under its key.
export function release(key, draft) {
  stored(() => JSON.parse(localStorage.getItem(key))?.typedAt <= draft.typedAt && localStorage.removeItem(key));
}

export function stored(use) {
  try {
    return use();
  } catch {
    return null; // Storage is off or full. The server still gets the text.
  }
}

export const KEPT = "What you typed is kept in this browser, and will be sent as soon as it can be.";

// A draft as the API takes it.
export const asSent = ({ text, typedAt, editedFrom }) => ({ text, typed_at: new Date(typedAt), edited_from: editedFrom });
