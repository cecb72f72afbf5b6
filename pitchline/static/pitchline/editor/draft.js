// The problem being edited, and its saving.
//
// In the YAML view it is `source`. In the form it is `fields`, which the server writes into
// `source`. That stays as it was, so a field that is emptied and typed again keeps its comment.
import { call, lane } from "./server.js";
import { keep, kept } from "./shelf.js";

const PAUSE_MS = 700;
const LONGEST_UNSAVED_MS = 5000;

// Events: `state` when saving moves on, and `written` when the YAML of an edit is known.
export class Draft extends EventTarget {
  edits = 0;
  trouble = "";
  conflict = null;
  #savedEdits = 0;
  #unanswered = null;
  #saving = lane(() => this.#save(), PAUSE_MS, LONGEST_UNSAVED_MS);

  constructor({ source, fields, revision }) {
    super();
    Object.assign(this, { source, fields, revision, saved: source, written: { source, edits: 0 } });
    const unsaved = kept("unsaved");
    if (unsaved) {
      Object.assign(this, unsaved);
      this.edited();
    }
    addEventListener("online", () => this.save());
    document.addEventListener("visibilitychange", () => document.hidden && this.save());
    addEventListener("beforeunload", (event) => {
      if (this.isSaved) return;
      event.preventDefault();
      this.save();
    });
  }

  get isSaved() {
    return this.edits === this.#savedEdits;
  }

  get text() {
    return { source: this.source, fields: structuredClone(this.fields) };
  }

  edited() {
    this.edits += 1;
    this.#saving.soon();
    this.#moveOn();
  }

  // Before entries move or change name, so that the server has only one such change to follow.
  settle() {
    if (this.written.edits) this.source = this.written.source;
  }

  // The same problem in the other view, or with `isEdit` another text.
  view({ source, fields }, isEdit = false) {
    Object.assign(this, { source, fields });
    if (isEdit) this.edited();
    this.#wrote(source, this.edits);
  }

  save() {
    return this.#saving.now();
  }

  // What is in the editor will now replace `theirs`.
  follow(theirs) {
    Object.assign(this, { revision: theirs.revision, saved: theirs.source, conflict: null });
    this.#unanswered = null;
    this.edited();
  }

  async #save() {
    if (this.isSaved) return false;
    // A save whose reply was lost may have gone through. Only the same text can tell.
    const sent = this.#unanswered ?? { text: this.text, edits: this.edits };
    let reply = this.conflict ? null : await call("PUT", "", { ...sent.text, revision: this.revision });
    const mayHaveLanded = Boolean(this.#unanswered) || (reply?.mayPass && !reply.code);
    if (!reply || reply.code === "out_of_date") reply = await this.#compare(sent);
    else if (reply.body) this.#accept(reply.body, sent);
    this.#unanswered = reply.mayPass && mayHaveLanded ? sent : null;
    this.trouble = reply.message ?? "";
    this.#moveOn();
    if (!reply.mayPass && sent.edits < this.edits) this.#saving.soon();
    return reply.mayPass;
  }

  async #compare(sent) {
    const { revision } = this;
    const reply = await call("POST", "comparison/", { ...sent.text, edited_from: this.saved });
    if (!reply.body || revision !== this.revision) return reply;
    if (reply.body.mine === reply.body.theirs.source) this.#accept(reply.body.theirs, sent);
    else {
      this.conflict = reply.body;
      this.#wrote(reply.body.mine, sent.edits);
    }
    return reply;
  }

  #accept({ source, revision }, sent) {
    Object.assign(this, { revision, saved: source, conflict: null });
    this.#savedEdits = sent.edits;
    this.#wrote(source, sent.edits);
  }

  #wrote(source, edits) {
    if (edits < this.written.edits) return;
    this.written = { source, edits };
    this.dispatchEvent(new Event("written"));
  }

  #moveOn() {
    const { source, fields, revision, saved } = this;
    keep("unsaved", !this.isSaved && { source, fields, revision, saved });
    this.dispatchEvent(new Event("state"));
  }
}
