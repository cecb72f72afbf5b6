// Turns the data book's pages in place, and searches as the reader types. The server makes each view.
const PAUSE_MS = 150;
const PATIENCE_MS = 20_000;

export class Book {
  #scrolls = new Map(); // From each address to how far its parts were scrolled.
  #request;
  #timer;

  constructor(element, { address, turned = () => {} } = {}) {
    this.element = element;
    this.address = address;
    this.turned = turned;
    this.form = element.querySelector(".book-search");
    this.view = element.querySelector(".book-view");
    this.form.querySelector("button").hidden = true;
    this.form.addEventListener("input", () => this.#searchIn(PAUSE_MS));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#searchIn(0);
    });
    if (this.form.q.value !== this.form.q.defaultValue) this.#searchIn(0); // Typed before this script came.
    // A hidden element forgets its scroll, so it is noted as it happens.
    this.view.addEventListener("scroll", () => this.noteScroll(), { capture: true, passive: true });
    this.view.addEventListener("click", (event) => {
      const link = event.target.closest("a[data-turn]");
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.turnTo(link.href, { byLink: true });
    });
  }

  get #scrollers() {
    return [this.view, ...this.view.querySelectorAll(".scroller")];
  }

  noteScroll() {
    if (this.view.offsetParent) this.#scrolls.set(this.address, this.#scrollers.map((one) => [one.scrollLeft, one.scrollTop]));
  }

  restoreScroll() {
    this.#scrollers.forEach((one, index) => one.scrollTo(...(this.#scrolls.get(this.address)?.[index] ?? [0, 0])));
  }

  #searchIn(delay) {
    clearTimeout(this.#timer);
    this.#request?.abort();
    const address = new URL(this.form.action);
    if (this.form.q.value.trim()) address.searchParams.set("q", this.form.q.value);
    this.#timer = setTimeout(() => this.turnTo(address.href), delay);
  }

  async turnTo(address, { byLink = false } = {}) {
    clearTimeout(this.#timer);
    this.#request?.abort();
    const request = (this.#request = new AbortController());
    const fresh = await viewAt(address, request.signal);
    if (request.signal.aborted) return;
    this.element.querySelector(".book-trouble").textContent = fresh ? "" : "That could not be opened. You may be offline or signed out, or the table may have been removed.";
    if (!fresh) return;
    const hadFocus = this.view.contains(document.activeElement);
    this.address = address;
    this.view.replaceChildren(...fresh.childNodes);
    // Following a link in the notes must not take the problem away.
    for (const link of this.view.querySelectorAll(".book-notes a")) link.target = "_blank";
    this.restoreScroll();
    if (document.activeElement !== this.form.q) this.form.q.value = new URL(address).searchParams.get("q") ?? "";
    if (hadFocus) this.view.focus({ preventScroll: true });
    this.element.querySelector(".book-told").textContent = fresh.dataset.told;
    this.turned({ address, byLink, title: fresh.ownerDocument.title });
  }
}

async function viewAt(address, signal) {
  try {
    const reply = await fetch(address, { signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]) });
    return new DOMParser().parseFromString(await reply.text(), "text/html").querySelector(".book-view");
  } catch {
    return null;
  }
}
