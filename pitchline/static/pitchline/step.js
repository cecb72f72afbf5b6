// One step of the problem page.
export class Step {
  constructor(element) {
    this.element = element;
    this.name = element.dataset.step;
    this.inputs = [...element.querySelectorAll("input")];
    this.isPick = this.inputs[0].type === "radio";
    this.typedAt = Date.parse(element.dataset.typedAt) || 0;
  }

  get text() {
    return (this.isPick ? this.inputs.find((input) => input.checked) : this.inputs[0])?.value ?? "";
  }

  set text(text) {
    if (this.isPick) for (const input of this.inputs) input.checked = input.value === text;
    else this.inputs[0].value = text;
  }

  get isLocked() {
    return this.inputs[0].readOnly || this.inputs[0].disabled;
  }

  get isSettled() {
    const verdict = this.element.querySelector("[data-verdict]")?.dataset.verdict;
    return this.isChecked && (this.isLocked || ["correct", "carried", "held"].includes(verdict));
  }

  get isChecked() {
    return this.element.hasAttribute("data-checked");
  }

  get awaitsCheck() {
    return Boolean(this.text.trim()) && !this.isChecked && !this.isLocked;
  }

  get spokenResult() {
    const number = this.element.querySelector(".step-number").textContent;
    const told = this.element.querySelector(this.isChecked ? ".result" : ".reading");
    return `Step ${number}: ${told?.innerText ?? ""}`;
  }

  focus() {
    (this.inputs.find((input) => input.checked) ?? this.inputs[0]).focus();
  }

  say(words, { unreadable = false } = {}) {
    const reading = this.element.querySelector(".reading");
    reading.textContent = words;
    reading.hidden = this.isPick && !unreadable;
    reading.classList.toggle("unreadable", unreadable);
  }

  edited() {
    this.element.querySelector(".result.unreadable")?.remove();
  }

  // From the API's account of the box.
  showBox({ read_as, unreadable, is_checked }) {
    if (unreadable) this.say(`Cannot be read. ${unreadable}`, { unreadable: true });
    else this.say(read_as ? `Read as ${read_as}` : "");
    this.element.toggleAttribute("data-checked", is_checked);
  }

  // From the same step on a newly rendered page. Of the two texts, the later stays.
  follow(fresh) {
    if (fresh.isLocked || fresh.typedAt > this.typedAt) this.text = fresh.text;
    this.typedAt = Math.max(this.typedAt, fresh.typedAt);
    for (const input of this.inputs) input[this.isPick ? "disabled" : "readOnly"] = fresh.isLocked;
    this.element.querySelector("button").disabled = fresh.isLocked;
    if (fresh.text === this.text) {
      const reading = fresh.element.querySelector(".reading");
      this.say(reading.textContent, { unreadable: reading.classList.contains("unreadable") });
    }
    this.element.toggleAttribute("data-checked", fresh.isChecked && fresh.text === this.text);
  }
}
