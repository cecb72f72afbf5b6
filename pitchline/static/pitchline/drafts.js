// Saves boxes as they are typed. Text stays in this browser until the server has it.
import { inTurn, send } from "./requests.js";

const PAUSE_MS = 200;
const RETRY_MS = 3000;

export class Drafts {
  #unsent = new Map();
  #timer;

  constructor(form, steps, { report, closed }) {
    this.closed = closed;
    this.key = form.dataset.storageKey;
    this.report = report;
    // Texts are ordered by the server's clock, since a student's two devices may disagree.
    this.clockOffset = Date.parse(form.dataset.now) - Date.now();
    for (const step of steps) this.#restore(step);
    addEventListener("online", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
  }

  get isAllSaved() {
    return !this.#unsent.size;
  }

  typed(step) {
    step.typedAt = Math.max(Date.now() + this.clockOffset, step.typedAt + 1);
    const draft = { text: step.text, typedAt: step.typedAt };
    this.#unsent.set(step, draft);
    this.#store(step, (key) => localStorage.setItem(key, JSON.stringify(draft)));
    if (!this.hasFailed) this.report("Saving…");
    this.#flushIn(PAUSE_MS);
  }

  flush() {
    clearTimeout(this.#timer);
    return inTurn(async () => {
      if (!this.#unsent.size) return;
      for (const step of [...this.#unsent.keys()].sort((a, b) => a.isTooLong - b.isTooLong)) {
        const trouble = await this.#save(step, this.#unsent.get(step));
        this.hasFailed = Boolean(trouble);
        if (trouble) return this.report("Not saved", trouble);
      }
      if (!this.#unsent.size) this.report("Saved");
    });
  }

  async #save(step, draft) {
    if (step.isTooLong) return `${step.tooLongNotice} It is kept only in this browser.`;
    const reply = await send(step.element.dataset.draftUrl, {
      method: "PUT",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ text: step.toSend(draft.text), typed_at: new Date(draft.typedAt) }),
    });
    if (reply?.status === 409) {
      this.closed();
      return JSON.parse(reply.text).error.message;
    }
    if (reply?.status !== 200) {
      step.say("");
      step.element.removeAttribute("data-checked");
      this.#flushIn(RETRY_MS);
      const cause = reply ? "You may have been signed out. Reload the page" : "There is no connection";
      return `${cause}. What you typed is kept in this browser, and will be sent as soon as it can be.`;
    }
    if (this.#unsent.get(step) !== draft) return null;
    this.#unsent.delete(step);
    this.#store(step, (key) => localStorage.removeItem(key));
    const box = JSON.parse(reply.text);
    if (step.isLocked) return null;
    if (box.text !== draft.text) step.text = box.text; // Later text, from another tab.
    step.typedAt = Math.max(step.typedAt, Date.parse(box.typed_at));
    step.showBox(box);
    return null;
  }

  #restore(step) {
    const draft = this.#store(step, (key) => JSON.parse(localStorage.getItem(key)));
    if (step.isLocked) return;
    if (draft && draft.typedAt > step.typedAt) {
      step.text = draft.text;
      step.typedAt = draft.typedAt;
      this.#unsent.set(step, draft);
      this.#flushIn(0);
    } else {
      this.#store(step, (key) => localStorage.removeItem(key));
      // On a slow line, typing can start before this script has arrived.
      if (step.isTouched) this.typed(step);
    }
  }

  #flushIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), milliseconds);
  }

  #store(step, use) {
    try {
      return use(`${this.key}/${step.name}`);
    } catch {
      return null; // Storage is off or full. The server still gets the text.
    }
  }
}
