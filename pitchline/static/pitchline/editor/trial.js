// The author answers as a student, on the variant that is shown.
import { byId, say, showHtml } from "./dom.js";
import { call, lane } from "./server.js";

const PAUSE_MS = 300;
const form = byId("trial");
const steps = () => [...form.querySelectorAll("[data-step]")];
const isTick = (box) => box.type === "radio" || box.type === "checkbox";

export class Trial {
  #variant = null;
  #isMarked = false;
  #marking = lane(() => this.#mark(), PAUSE_MS);

  constructor() {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#isMarked = true;
      this.#marking.soon();
    });
    form.addEventListener("reset", () => this.#clear());
    form.addEventListener("input", ({ target }) => {
      showHtml(target.closest("[data-step]").querySelector(".mark"), "");
      say(byId("trial-score"), "");
    });
  }

  // What was typed stays, with the focus, unless the numbers are others.
  show(html, variant) {
    const [typed, active] = [new FormData(form), document.activeElement];
    if (showHtml(byId("shown-steps"), html)) {
      for (const box of form.querySelectorAll("[name]")) {
        if (isTick(box)) box.checked = typed.getAll(box.name).includes(box.value);
        else box.value = typed.get(box.name) ?? "";
      }
      const again = !active.isConnected && byId(active.id);
      if (again) again.focus({ preventScroll: true });
      if (again && !isTick(again)) again.setSelectionRange(active.selectionStart, active.selectionEnd);
    }
    if (variant.seed !== this.#variant?.seed) form.reset();
    this.#variant = variant;
    form.hidden = false;
    if (this.#isMarked) this.#marking.soon();
  }

  #clear() {
    this.#isMarked = false;
    for (const step of steps()) showHtml(step.querySelector(".mark"), "");
    say(byId("trial-score"), "");
  }

  #answers() {
    const typed = new FormData(form);
    return new Map(
      steps().map(({ dataset: { step, kind } }) => {
        const given = typed.getAll(`try-${step}`);
        return [step, kind === "multiple" ? JSON.stringify(given) : (given[0] ?? "")];
      }),
    );
  }

  async #mark() {
    if (!this.#isMarked) return;
    const [variant, answers] = [this.#variant, this.#answers()];
    const { body, message } = await call("POST", "trial/", { ...variant, answers });
    if (variant !== this.#variant || !this.#isMarked) return;
    if (!body) return say(byId("trial-score"), `Not marked. ${message}`);
    const now = this.#answers();
    const stands = (name) => answers.get(name) === now.get(name);
    for (const { name, html } of body.steps) {
      showHtml(form.querySelector(`[data-step="${name}"] .mark`), stands(name) ? html : "");
    }
    const score = `${+body.points.toFixed(2)} of ${+body.out_of.toFixed(2)} points`;
    say(byId("trial-score"), [...now.keys()].every(stands) ? score : "");
  }
}
