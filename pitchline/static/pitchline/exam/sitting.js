// What the server last said of this sitting, and the requests that ask it.
import { KEPT, asSent } from "../held.js";
import { send, sendJson } from "../requests.js";
import { Clock } from "./clock.js";

const SHUT_OUT = [401, 403, 404];
const MOST_ANSWERS = 200;
const MOST_CHARACTERS = 150_000;

export class Sitting {
  #toldAt = 0;
  askedAt = performance.now();

  // `heard` gets the boxes of each reply, once the rest has been taken from it.
  constructor({ dataset }, { heard, corrected }) {
    Object.assign(this, { dataset, heard, endsAt: Date.parse(dataset.endsAt), savedAt: dataset.savedAt });
    this.clock = new Clock(dataset.now, corrected);
  }

  get millisecondsLeft() {
    return this.endsAt - this.clock.now();
  }

  poll() {
    return this.#ask(() => send(`${this.dataset.url}?${new URLSearchParams({ since: this.savedAt })}`, { method: "GET" }));
  }

  save(answers) {
    return this.#ask(() => sendJson(this.dataset.url, "POST", { answers, since: this.savedAt }));
  }

  submit() {
    return this.#ask(() => sendJson(this.dataset.submitUrl, "POST", {}));
  }

  // The server knows which page a sitting now has.
  showAfresh() {
    if (this.isLeaving) return;
    this.isLeaving = true;
    history.replaceState(null, "", this.dataset.page);
    scrollTo(0, 0);
    location.reload();
  }

  // Gives the `boxes`; or else the `trouble` in words, with any `code`.
  async #ask(request) {
    this.askedAt = performance.now();
    const setClock = this.clock.asking();
    const reply = await request();
    const told = jsonIn(reply);
    if (told) this.isShutOut = SHUT_OUT.includes(reply.status);
    if (!told?.now) return troubleIn(reply, told?.error);
    setClock(told.now);
    // A reply that has been overtaken must not take added time back.
    if (Date.parse(told.now) >= this.#toldAt) {
      this.#toldAt = Date.parse(told.now);
      Object.assign(this, { endsAt: Date.parse(told.ends_at), savedAt: told.saved_at ?? this.savedAt, isFinished: told.is_finished });
      this.heard(told.boxes);
    }
    return told;
  }
}

// A hall's network may answer with a page of its own.
function jsonIn(reply) {
  try {
    return JSON.parse(reply.text);
  } catch {
    return null;
  }
}

function troubleIn(reply, error) {
  if (!error) return { trouble: `There is no connection. ${KEPT}` };
  if (reply.status === 404) return { trouble: `Someone else has signed in here, or you are no longer a student of this course. Tell your instructor. ${KEPT}` };
  if (SHUT_OUT.includes(reply.status)) return { trouble: `You have been signed out. ${KEPT}` };
  return { code: error.code, trouble: error.message };
}

// A step's name on the page is its attempt's id and its own name.
export function answerOf(name, draft) {
  const [, attempt, step] = name.match(/^(\d+)-(.*)$/);
  return { attempt: Number(attempt), step, ...asSent(draft) };
}

export function batchOf(parcels) {
  let characters = 0;
  return parcels.filter(({ draft }, index) => (characters += draft.text.length) < MOST_CHARACTERS && index < MOST_ANSWERS || !index);
}
