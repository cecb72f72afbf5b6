// The server's clock. It runs on the browser's count of elapsed time, which setting a clock cannot move.
import { ARRIVED_AT } from "../requests.js";

const MOST_DRIFT_MS = 3000;
const deviceLead = () => Date.now() - performance.now();

export class Clock {
  #offset;
  #lead = deviceLead();
  #lastSure;

  // `corrected` is told from when the clock was out, and by how much.
  constructor(renderedAt, corrected = () => {}) {
    this.#offset = Date.parse(renderedAt) - ARRIVED_AT;
    this.#lastSure = this.now();
    this.corrected = corrected;
  }

  now() {
    return Math.floor(performance.now() + this.#offset);
  }

  // The count may stop while a device sleeps. From here, that looks the same as a change to its clock.
  get isSure() {
    const isSure = Math.abs(deviceLead() - this.#lead) < MOST_DRIFT_MS;
    if (isSure) this.#lastSure = this.now();
    return isSure;
  }

  // Call it as a request is sent. Give what it returns the time in the reply.
  asking() {
    const [sentAt, lead] = [performance.now(), deviceLead()];
    return (told) => {
      const [wasSure, before] = [this.isSure, this.#offset];
      // The server read its clock at some point between the two, so a slow reply moves nothing.
      this.#offset = Math.min(Math.max(before, Date.parse(told) - performance.now()), Date.parse(told) - sentAt);
      this.#lead = lead;
      if (!wasSure) this.corrected(this.#lastSure, Math.round(this.#offset - before));
    };
  }
}
