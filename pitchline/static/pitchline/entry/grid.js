// One paper's boxes: moving between them, and showing how each is read.
import { post } from "./outbox.js";

const PAUSE_MS = 250;
const TO_CONFIRM = " If the student wrote that, add “?” at the end.";
const textsOf = (cells) => Object.fromEntries(cells.map((cell) => [cell.name, cell.value]));

export class Grid {
  #timer;
  #readFor; // The texts that the last reading was of.
  #isWarnedOfBlank = false;

  constructor(form, draft, { typed, save, discard, outdated, announce }) {
    Object.assign(this, { form, code: form.dataset.code, typed, outdated, announce });
    this.writer = form.querySelector("#writer");
    this.cells = [...form.querySelectorAll("[name]")];
    this.trouble = form.querySelector("#trouble");
    this.version = Number(form.dataset.version);
    this.began = draft?.replaces ?? this.version;
    if (draft) this.#restore(draft);
    form.addEventListener("input", () => this.#changed());
    form.addEventListener("focusin", ({ target }) => target.select?.());
    form.addEventListener("focusout", () => this.read());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.#isReady()) save(this);
    });
    form.querySelector("#discard").addEventListener("click", () => discard(this));
    form.querySelector("#refill")?.addEventListener("click", () => {
      for (const cell of this.cells) cell.value = cell.dataset.withdrawn;
      this.#changed();
      this.writer.focus();
    });
    (this.conflict ?? (this.writer.value ? this.cells[0] : this.writer)).focus();
    this.read();
  }

  get texts() {
    return {
      answers: textsOf(this.cells),
      writer: this.writer.value,
      replaces: this.conflict?.checked ? this.version : this.began,
    };
  }

  // Only the boxes that were changed, so that it leaves alone what someone else enters in the rest.
  get draft() {
    const changed = this.cells.filter((cell) => cell.value !== cell.defaultValue);
    return { ...this.texts, answers: textsOf(changed), code: this.code, pageUrl: this.form.dataset.pageUrl, state: "typing" };
  }

  // Returns whether the key was one of the grid's.
  press({ key, shiftKey, ctrlKey, metaKey, repeat }) {
    const stops = [this.conflict, this.writer, ...this.cells, this.form.querySelector("#save")].filter(Boolean);
    const at = stops.indexOf(document.activeElement);
    const saves = key === "Enter" && (ctrlKey || metaKey || (at === stops.length - 1 && !shiftKey));
    // Enter, held down to pass over blank boxes, must stop at the button.
    if (saves && !repeat) this.form.requestSubmit();
    if (saves) return true;
    // The list of students has its own use for the arrows.
    const arrows = stops[at] === this.writer ? {} : { ArrowDown: 1, ArrowUp: -1 };
    const by = { ...arrows, Enter: shiftKey ? -1 : 1 }[key];
    if (at < 0 || !by) return false;
    stops[at + by]?.focus();
    return true;
  }

  async read() {
    clearTimeout(this.#timer);
    const asked = this.texts;
    const sent = JSON.stringify(asked);
    if (sent === this.#readFor || !this.form.isConnected) return;
    this.#readFor = sent;
    const reply = await post(this.form.dataset.readingUrl, asked);
    if (reply?.status !== 200) {
      if (this.#readFor === sent) this.#readFor = null;
      return;
    }
    if (!this.form.isConnected) return;
    const { cells, written_by, faults } = JSON.parse(reply.text);
    for (const { key, read_as, fault, may_confirm } of cells) {
      const cell = this.cells.find(({ name }) => name === key);
      if (cell?.value === asked.answers[key]) this.#show(cell, read_as, fault && fault + (may_confirm ? TO_CONFIRM : ""));
    }
    const isOutdated = faults.some(({ code }) => code === "already_entered");
    if (isOutdated && !this.conflict) return this.outdated(this);
    const fault = faults.find(({ step, code }) => !step && code !== "already_entered");
    const isUntouched = !this.writer.value && document.activeElement === this.writer;
    if (this.writer.value === asked.writer && !isUntouched) this.#show(this.writer, written_by?.name || written_by?.username, fault?.message);
  }

  #restore({ answers, writer }) {
    for (const cell of this.cells) cell.value = answers[cell.name] ?? cell.value;
    this.writer.value = writer;
    if (this.began === this.version) return;
    this.form.querySelector("#conflict").hidden = false;
    this.conflict = this.form.querySelector("#replace");
  }

  #changed() {
    const { activeElement } = document;
    if (activeElement === this.writer || this.cells.includes(activeElement)) this.#show(activeElement, "");
    this.trouble.textContent = "";
    this.#isWarnedOfBlank = false;
    this.#readFor = null;
    this.typed(this);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.read(), PAUSE_MS);
  }

  #show(field, readAs, fault) {
    const note = field.closest(".box").querySelector(".read");
    const isOther = this.conflict && field.value.trim() !== field.defaultValue;
    const text = [fault || readAs, isOther && `Theirs: ${field.defaultValue || "nothing"}`].filter(Boolean).join("\n");
    if (fault && note.textContent !== text) this.announce(`${field.labels[0].firstChild.textContent}: ${fault}`);
    note.textContent = text;
    field.setAttribute("aria-invalid", Boolean(fault));
  }

  // By what is known so far. The server has the last word, and a paper that it refuses is kept.
  #isReady() {
    const stop = (field, why) => {
      this.trouble.textContent = why;
      field.focus();
      return false;
    };
    const faulty = this.form.querySelector('[aria-invalid="true"]');
    if (this.conflict?.checked === false) return stop(this.conflict, "Not saved: tick the box to replace their entry, or discard yours.");
    if (!this.writer.value.trim()) return stop(this.writer, "Not saved: say who wrote this paper.");
    if (faulty) return stop(faulty, "Not saved: mend the boxes that are flagged.");
    if (this.#isWarnedOfBlank || this.cells.some(({ value }) => value.trim())) return true;
    this.#isWarnedOfBlank = true;
    return stop(this.form.querySelector("#save"), "Every box is empty. If the student sat the exam and wrote nothing, save again.");
  }
}
