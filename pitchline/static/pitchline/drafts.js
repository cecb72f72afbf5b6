// Saves boxes as they are typed. Text stays in this browser until the server has it.
import { heldUnder, release, stored } from "./held.js";
import { inTurn } from "./requests.js";

const RETRY_MS = 3000;
const LONGEST_WAIT_MS = 10_000;
// Tabs share their storage, so each page keeps its text under a name of its own.
const PAGE = Math.random().toString(36).slice(2);

// The page's `courier` knows its server:
// - now() is the server's clock. It orders texts, since a student's two devices may disagree.
// - pauseFor(step) is how long typing must stop before it is sent.
// - batchOf(parcels) is those at the front that go in one request.
// - deliver(parcels) gives their `boxes`, or else the `trouble` and whether to `retry`.
export class Drafts {
  #unsent = new Map(); // From the storage key to a parcel: that key, the step and its draft.
  #timer;
  #waitingSince;
  #isSending = false;

  constructor(form, steps, { report, courier }) {
    this.key = form.dataset.storageKey;
    this.report = report;
    this.courier = courier;
    for (const step of steps) if (!step.isLocked) this.#restore(step);
    if (!this.isAllSaved) this.#flushIn(0);
    addEventListener("online", () => this.flush());
    document.addEventListener("visibilitychange", () => (document.hidden ? this.rush() : this.flush()));
  }

  get isAllSaved() {
    return !this.#unsent.size;
  }

  get isSendable() {
    return this.#sendable.length > 0;
  }

  isUnsent(step) {
    return this.#unsent.has(this.#keyOf(step));
  }

  typed(step) {
    step.typedAt = Math.max(this.courier.now(), step.typedAt + 1);
    this.#hold(step);
    if (!this.hasFailed) this.report("Saving…");
    this.#waitingSince ??= performance.now();
    this.#flushIn(Math.min(this.courier.pauseFor(step), this.#waitingSince + LONGEST_WAIT_MS - performance.now()));
  }

  flush() {
    clearTimeout(this.#timer);
    this.#waitingSince = null;
    return inTurn(async () => {
      if (!this.#unsent.size) return;
      this.#isSending = true;
      const trouble = await this.#sendAll().finally(() => (this.#isSending = false));
      this.hasFailed = Boolean(trouble);
      if (trouble) this.report("Not saved", trouble);
      else this.report(this.#unsent.size ? "Saving…" : "Saved");
    });
  }

  // For when there may be no later chance: it does not wait behind a request that hangs.
  rush() {
    if (this.#isSending && this.isSendable) this.courier.deliver(this.courier.batchOf(this.#sendable));
    return this.flush();
  }

  // Takes on what other tabs hold, since one may have been closed before it could send.
  gather(steps) {
    for (const step of steps) {
      for (const { key, draft } of heldUnder(this.#keyOf(step, ""))) {
        if (key !== this.#keyOf(step) && step.canSave(draft.text)) this.#unsent.set(key, { key, step, draft });
      }
    }
  }

  // The clock has been found to be out by this much, for what was typed from `moment` on.
  redate(moment, milliseconds) {
    for (const { key, step, draft } of this.#unsent.values()) {
      if (key !== this.#keyOf(step) || draft.typedAt < moment) continue;
      step.typedAt = draft.typedAt += milliseconds;
      stored(() => localStorage.setItem(key, JSON.stringify(draft)));
    }
  }

  // The server's account of a box. It may have later text, from another tab.
  show(step, box) {
    step.showEarlier(box.earlier_texts);
    if (this.isUnsent(step)) return;
    if (box.text !== step.text) step.text = box.text;
    step.version = box.version;
    step.typedAt = Math.max(step.typedAt, Date.parse(box.typed_at));
    step.showBox(box);
  }

  get #sendable() {
    return [...this.#unsent.values()].filter(({ step, draft }) => step.canSave(draft.text));
  }

  async #sendAll() {
    for (let keys = this.#sendable.map(({ key }) => key); keys.length; ) {
      const parcels = this.courier.batchOf(keys.map((key) => this.#unsent.get(key)));
      keys = keys.slice(parcels.length);
      const { boxes, trouble, retry } = await this.courier.deliver(parcels);
      if (retry) this.#flushIn(RETRY_MS);
      if (retry) for (const { step } of parcels) step.forgetReading();
      if (trouble) return trouble;
      parcels.forEach((parcel, index) => this.#delivered(parcel, boxes[index]));
    }
    const overlong = [...this.#unsent.values()].find(({ step, draft }) => !step.canSave(draft.text));
    return overlong && `${overlong.step.tooLongNotice} It is kept only in this browser.`;
  }

  #delivered({ key, step, draft }, box) {
    stored(() => sessionStorage.setItem(this.#keyOf(step, ""), JSON.stringify(draft)));
    if (this.#unsent.get(key).draft === draft) this.#release(key, draft);
    if (!box || !step.followsServer) return;
    this.show(step, box);
    if (this.isUnsent(step) && key === this.#keyOf(step) && box.text === draft.text) {
      step.version = box.version; // What was typed meanwhile is an edit of the text just saved.
      this.#hold(step);
    }
  }

  // All that other pages left unsent goes to the server, which keeps any writing that is displaced.
  #restore(step) {
    const found = heldUnder(this.#keyOf(step, ""));
    // A save can overtake a reload, and leave the new page behind the server.
    const sent = stored(() => JSON.parse(sessionStorage.getItem(this.#keyOf(step, ""))));
    if (sent?.typedAt > step.typedAt && sent.text !== step.text) found.push({ key: this.#keyOf(step, "sent"), draft: sent });
    const drafts = found.sort((a, b) => a.draft.typedAt - b.draft.typedAt);
    const forBox = step.isTouched ? null : drafts.findLast(({ draft }) => draft.typedAt > step.typedAt || !step.canSave(draft.text));
    for (const { key, draft } of drafts) if (key !== forBox?.key && step.canSave(draft.text)) this.#unsent.set(key, { key, step, draft });
    if (forBox) {
      Object.assign(step, { text: forBox.draft.text, typedAt: forBox.draft.typedAt, version: forBox.draft.editedFrom });
      if (this.#hold(step)) this.#release(forBox.key, forBox.draft);
    } else if (step.isTouched) {
      this.typed(step); // On a slow line, typing can start before this script has arrived.
    } else if (step.element.hasAttribute("data-unsaved")) {
      this.#hold(step);
    }
  }

  // Whether the browser could store it too.
  #hold(step) {
    const draft = { text: step.text, typedAt: step.typedAt, editedFrom: step.version };
    this.#unsent.set(this.#keyOf(step), { key: this.#keyOf(step), step, draft });
    return stored(() => localStorage.setItem(this.#keyOf(step), JSON.stringify(draft))) !== null;
  }

  #release(key, draft) {
    this.#unsent.delete(key);
    release(key, draft);
  }

  #keyOf(step, page = PAGE) {
    return `${this.key}/${step.name}/${page}`;
  }

  #flushIn(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), milliseconds);
  }
}
