// Saves boxes as they are typed. Text stays in this browser until the server has it.
import { inTurn, send } from "./requests.js";

const PAUSE_MS = 200;
const RETRY_MS = 3000;
// Tabs share their storage, so each page keeps its text under a name of its own.
const PAGE = Math.random().toString(36).slice(2);

export class Drafts {
  #unsent = new Map(); // From the storage key to the step and its draft.
  #timer;

  constructor(form, steps, { report, closed }) {
    this.closed = closed;
    this.key = form.dataset.storageKey;
    this.report = report;
    // Texts are ordered by the server's clock, since a student's two devices may disagree.
    this.clockOffset = Date.parse(form.dataset.now) - Date.now();
    for (const step of steps) if (!step.isLocked) this.#restore(step);
    if (!this.isAllSaved) this.#flushIn(0);
    addEventListener("online", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
  }

  get isAllSaved() {
    return !this.#unsent.size;
  }

  isUnsent(step) {
    return this.#unsent.has(this.#keyOf(step));
  }

  typed(step) {
    step.typedAt = Math.max(Date.now() + this.clockOffset, step.typedAt + 1);
    this.#hold(step);
    if (!this.hasFailed) this.report("Saving…");
    this.#flushIn(PAUSE_MS);
  }

  flush() {
    clearTimeout(this.#timer);
    return inTurn(async () => {
      if (!this.#unsent.size) return;
      const isTooLong = (key) => this.#unsent.get(key).step.isTooLong;
      for (const key of [...this.#unsent.keys()].sort((a, b) => isTooLong(a) - isTooLong(b))) {
        const trouble = await this.#save(key, this.#unsent.get(key));
        this.hasFailed = Boolean(trouble);
        if (trouble) return this.report("Not saved", trouble);
      }
      if (!this.#unsent.size) this.report("Saved");
    });
  }

  async #save(key, { step, draft }) {
    if (!step.canSave(draft.text)) return `${step.tooLongNotice} It is kept only in this browser.`;
    const reply = await send(step.element.dataset.draftUrl, {
      method: "PUT",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ text: step.toSend(draft.text), typed_at: new Date(draft.typedAt), edited_from: draft.editedFrom }),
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
    const box = JSON.parse(reply.text);
    stored(() => sessionStorage.setItem(this.#keyOf(step, ""), JSON.stringify(draft)));
    if (this.#unsent.get(key).draft === draft) this.#release(key, draft);
    if (step.isLocked) return null;
    step.showEarlier(box.earlier_texts);
    if (!this.isUnsent(step)) {
      if (box.text !== step.text) step.text = box.text; // Later text, from another tab.
      step.version = box.version;
      step.typedAt = Math.max(step.typedAt, Date.parse(box.typed_at));
      step.showBox(box);
    } else if (key === this.#keyOf(step) && box.text === draft.text) {
      step.version = box.version; // What was typed meanwhile is an edit of the text just saved.
      this.#hold(step);
    }
    return null;
  }

  // All that other pages left unsent goes to the server, which keeps any writing that is displaced.
  #restore(step) {
    const left = stored(() => Object.keys(localStorage).filter((key) => key.startsWith(this.#keyOf(step, "")))) ?? [];
    const found = left.map((key) => ({ key, draft: stored(() => JSON.parse(localStorage.getItem(key))) }));
    // A save can overtake a reload, and leave the new page behind the server.
    const sent = stored(() => JSON.parse(sessionStorage.getItem(this.#keyOf(step, ""))));
    if (sent?.typedAt > step.typedAt && sent.text !== step.text) found.push({ key: this.#keyOf(step, "sent"), draft: sent });
    const drafts = found.filter(({ draft }) => draft).sort((a, b) => a.draft.typedAt - b.draft.typedAt);
    const forBox = step.isTouched ? null : drafts.findLast(({ draft }) => draft.typedAt > step.typedAt || !step.canSave(draft.text));
    for (const { key, draft } of drafts) if (key !== forBox?.key && step.canSave(draft.text)) this.#unsent.set(key, { step, draft });
    if (forBox) {
      Object.assign(step, { text: forBox.draft.text, typedAt: forBox.draft.typedAt, version: forBox.draft.editedFrom });
      if (this.#hold(step)) this.#release(forBox.key, forBox.draft);
    } else if (step.isTouched) {
      this.typed(step); // On a slow line, typing can start before this script has arrived.
    }
  }

  // Whether the browser could store it too.
  #hold(step) {
    const draft = { text: step.text, typedAt: step.typedAt, editedFrom: step.version };
    this.#unsent.set(this.#keyOf(step), { step, draft });
    return stored(() => localStorage.setItem(this.#keyOf(step), JSON.stringify(draft))) !== null;
  }

  // Another page may still be open, and have typed more under its key.
  #release(key, draft) {
    this.#unsent.delete(key);
    stored(() => JSON.parse(localStorage.getItem(key))?.typedAt <= draft.typedAt && localStorage.removeItem(key));
  }

  #keyOf(step, page = PAGE) {
    return `${this.key}/${step.name}/${page}`;
  }

  #flushIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), milliseconds);
  }
}

function stored(use) {
  try {
    return use();
  } catch {
    return null; // Storage is off or full. The server still gets the text.
  }
}
