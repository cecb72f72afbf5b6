// One step of the problem page.
const MOST_IN_A_LINE = 2000;

export class Step {
  constructor(element) {
    this.element = element;
    this.name = element.dataset.step;
    this.inputs = [...element.querySelectorAll("input:not([type=hidden]), textarea")];
    this.isMultiple = this.inputs[0].type === "checkbox";
    this.isPick = this.isMultiple || this.inputs[0].type === "radio";
    this.typedAt = Date.parse(element.dataset.typedAt) || 0;
  }

  get text() {
    if (!this.isPick) return this.inputs[0].value;
    const picked = this.inputs.filter((input) => input.checked).map((input) => input.value);
    return this.isMultiple && picked.length ? JSON.stringify(picked) : (picked[0] ?? "");
  }

  set text(text) {
    const picked = this.isPick ? [text, ...listIn(text)] : [];
    if (this.isPick) for (const input of this.inputs) input.checked = picked.includes(input.value);
    else this.inputs[0].value = text;
  }

  // A line is cut far past the length at which it is unreadable. Writing is never cut.
  toSend(text) {
    return this.inputs[0].type === "text" ? text.slice(0, MOST_IN_A_LINE) : text;
  }

  // Of the server's text that the box was edited from. It is in the form, for a plain post.
  get version() {
    return this.element.querySelector("[name^=version-]").value;
  }

  set version(version) {
    this.element.querySelector("[name^=version-]").value = version;
  }

  canSave(text) {
    return text.length <= Number(this.inputs[0].dataset.mostSaved ?? Infinity);
  }

  get isTooLong() {
    return !this.canSave(this.text);
  }

  get tooLongNotice() {
    return `The text of step ${this.number} is far too long to save. Shorten it.`;
  }

  get number() {
    return this.element.querySelector(".step-number").textContent;
  }

  get isTouched() {
    return this.inputs.some((input) => (this.isPick ? input.checked !== input.defaultChecked : input.value !== input.defaultValue));
  }

  get isLocked() {
    return this.inputs[0].readOnly || this.inputs[0].disabled;
  }

  set isLocked(isLocked) {
    for (const input of this.inputs) input[this.isPick ? "disabled" : "readOnly"] = isLocked;
  }

  // A locked box shows the answer that counts, which need not be the text last saved.
  get followsServer() {
    return !this.isLocked;
  }

  get isSettled() {
    const verdict = this.element.querySelector("[data-verdict]")?.dataset.verdict;
    // A number or a pick that is partly right can be bettered at once.
    const isMarkedWriting = verdict === "partial" && Boolean(this.element.querySelector("textarea"));
    return this.isChecked && (this.isLocked || isMarkedWriting || ["correct", "carried", "pending", "held"].includes(verdict));
  }

  get isChecked() {
    return this.element.hasAttribute("data-checked");
  }

  get awaitsCheck() {
    return Boolean(this.text.trim()) && !this.isChecked && !this.isLocked;
  }

  get spokenResult() {
    const told = this.element.querySelector(this.isChecked ? ".result" : ".reading");
    return `Step ${this.number}: ${told?.innerText ?? ""}`;
  }

  focus() {
    (this.inputs.find((input) => input.checked) ?? this.inputs[0]).focus();
  }

  // `content` is text, or a list of texts and nodes.
  say(content, { unreadable = false } = {}) {
    const reading = this.element.querySelector(".reading");
    reading.replaceChildren(...[content].flat());
    reading.hidden = this.isPick && !unreadable;
    reading.classList.toggle("unreadable", unreadable);
  }

  edited() {
    this.element.querySelector(".result.unreadable")?.remove();
  }

  forgetReading() {
    this.say("");
    this.element.removeAttribute("data-checked");
  }

  // From the API's account of the box.
  showBox({ read_as, mathml, unreadable, is_checked }) {
    if (unreadable) this.say(`Cannot be read. ${unreadable}`, { unreadable: true });
    else if (mathml) this.say(["Read as ", new DOMParser().parseFromString(mathml, "text/html").querySelector("body > *")]);
    else this.say(read_as ? `Read as ${read_as}` : "");
    this.element.toggleAttribute("data-checked", Boolean(is_checked));
  }

  // Those already shown are left as they are, open or shut.
  showEarlier(texts) {
    const list = this.element.querySelector("[id^=earlier-]");
    const shown = new Map([...(list?.children ?? [])].map((one) => [one.dataset.version, one]));
    for (const { text, version } of texts) {
      if (shown.delete(version)) continue;
      const one = this.element.querySelector("template").content.firstElementChild.cloneNode(true);
      one.dataset.version = one.querySelector("button").value = version;
      one.querySelector(".as-typed").textContent = text;
      list.append(one);
    }
    for (const gone of shown.values()) gone.remove();
  }

  // From the same step on a newly rendered page. The later text stays, as does one yet to be sent.
  follow(fresh, isUnsent) {
    if (fresh.isLocked || (!isUnsent && fresh.typedAt > this.typedAt)) this.text = fresh.text;
    if (fresh.text === this.text) {
      this.typedAt = Math.max(this.typedAt, fresh.typedAt);
      this.version = fresh.version;
    }
    this.isLocked = fresh.isLocked;
    this.element.querySelector("button").disabled = fresh.isLocked;
    if (fresh.text === this.text) {
      const reading = fresh.element.querySelector(".reading");
      this.say([...reading.childNodes], { unreadable: reading.classList.contains("unreadable") });
    }
    this.element.toggleAttribute("data-checked", fresh.isChecked && fresh.text === this.text);
  }
}

function listIn(text) {
  try {
    const parsed = JSON.parse(text);
    return Array.isArray(parsed) ? parsed : [];
  } catch {
    return [];
  }
}
