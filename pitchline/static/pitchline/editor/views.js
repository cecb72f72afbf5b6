// The form and the YAML: two views of one draft.
import { byId, say } from "./dom.js";
import { showForm } from "./form/form.js";
import { call } from "./server.js";
import { showYaml } from "./yaml.js";

export class Views {
  #last = Promise.resolve();

  constructor(draft, unreadable) {
    this.draft = draft;
    for (const choice of document.querySelectorAll("[data-view]")) {
      choice.addEventListener("click", () => this.choose(choice.dataset.view));
    }
    this.#show();
    if (!draft.fields && unreadable) this.#explain(unreadable);
  }

  get current() {
    return this.draft.fields ? "form" : "yaml";
  }

  // On a narrow screen the preview is a third view.
  async choose(view) {
    byId("editor").dataset.showing = view === "preview" ? "preview" : "editing";
    if (view !== "preview" && view !== this.current) await this.#held(() => this.#turn(view));
    this.#press();
  }

  // Puts another text in the editor, in the form if that is in use and can show it.
  replace(source) {
    const { current } = this;
    this.draft.view({ source, fields: null }, true);
    return this.#held(async () => {
      if (current === "yaml" || !(await this.#turn("form"))) this.#show();
    });
  }

  // Nothing can be typed into a view that is about to be replaced.
  #held(task) {
    const holding = async () => {
      byId("views").inert = true;
      await task().catch(reportError);
      byId("views").inert = false;
    };
    return (this.#last = this.#last.then(holding));
  }

  async #turn(view) {
    const { draft } = this;
    const { edits, written } = draft;
    if (view === this.current) return false;
    const isKnown = view === "yaml" && written.edits === edits;
    const { body, message } = isKnown ? { body: written } : await call("POST", "conversion/", draft.text);
    if (edits !== draft.edits) return false;
    const cause = message ?? body.unreadable;
    if (cause) {
      this.#explain(cause, view);
      return false;
    }
    draft.view({ source: body.source, fields: view === "form" ? body.fields : null });
    this.#show();
    return true;
  }

  #explain(cause, view = "form") {
    say(byId("view-trouble"), `The ${view === "form" ? "form" : "YAML"} cannot be shown yet. ${cause} Your text is kept as it is.`);
  }

  #show() {
    say(byId("view-trouble"), "");
    byId("form-view").hidden = this.current !== "form";
    byId("yaml-view").hidden = this.current !== "yaml";
    (this.current === "form" ? showForm : showYaml)(this.draft);
    this.#press();
  }

  #press() {
    const shown = byId("editor").dataset.showing === "preview" ? "preview" : this.current;
    for (const choice of document.querySelectorAll("[data-view]")) {
      choice.setAttribute("aria-pressed", choice.dataset.view === shown);
    }
  }
}
