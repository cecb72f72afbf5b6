// Holds what is typed for each paper in this browser until the server has it, and sends it.
// A draft's state is "typing", "queued" or "refused".
import { inTurn, send } from "../requests.js";

const RETRY_MS = 3000;

export const post = (url, sent) => send(url, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(sent) });

export class Outbox {
  #unstored = new Map(); // For a browser whose storage is full or turned off.
  #timer;

  constructor({ storageKey, entriesUrl }, { changed, saved, refused }) {
    Object.assign(this, { prefix: storageKey, url: entriesUrl, changed, saved, refused });
    addEventListener("online", () => this.flush());
    addEventListener("storage", changed);
    addEventListener("beforeunload", (event) => {
      if (this.#unstored.size || this.drafts.some(({ state }) => state === "queued")) event.preventDefault();
    });
  }

  get drafts() {
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    const codes = keys.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
    return [...new Set([...codes, ...this.#unstored.keys()])].map((code) => this.get(code)).filter(Boolean);
  }

  get(code) {
    return this.#unstored.get(code) ?? attempt(() => JSON.parse(localStorage.getItem(this.prefix + code)));
  }

  hold(draft) {
    try {
      localStorage.setItem(this.prefix + draft.code, JSON.stringify(draft));
      this.#unstored.delete(draft.code);
    } catch {
      this.#unstored.set(draft.code, draft);
    }
    this.changed();
  }

  drop(code) {
    this.#unstored.delete(code);
    attempt(() => localStorage.removeItem(this.prefix + code));
    this.changed();
  }

  flush() {
    clearTimeout(this.#timer);
    return inTurn(async () => {
      for (const { code } of this.drafts) {
        const draft = this.get(code);
        if (draft?.state === "queued" && !(await this.#send(draft))) {
          clearTimeout(this.#timer);
          this.#timer = setTimeout(() => this.flush(), RETRY_MS);
          return;
        }
      }
    });
  }

  // Resolves to whether the server gave its word on it.
  async #send(draft) {
    const { code, answers, writer, replaces } = draft;
    const reply = await post(this.url, { papers: [{ code, answers, writer, replaces }] });
    const told = attempt(() => JSON.parse(reply.text));
    const isAnswered = Boolean(told) && ![401, 403].includes(reply.status);
    this.delay = isAnswered ? "" : reply ? "You may have been signed out: reload the page." : "There is no connection.";
    // Another tab may have taken it up meanwhile.
    const isSame = JSON.stringify(this.get(code)) === JSON.stringify(draft);
    if (isAnswered && reply.status === 200) {
      if (isSame) this.drop(code);
      this.saved(draft, told);
    } else if (isAnswered && isSame) {
      this.hold({ ...draft, state: "refused", message: told.error.message });
      this.refused(this.get(code));
    }
    this.changed();
    return isAnswered;
  }
}

function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}
