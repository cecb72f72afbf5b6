// Shows the time left, and speaks up when it is short or has changed.
const WARNINGS_MS = [60_000, 300_000];
const NOTICE_MS = 15_000;
const [timer, notice, endsAt] = ["timer", "time-notice", "ends-at"].map((id) => document.getElementById(id));
const twoFigures = (number) => String(number).padStart(2, "0");

export class Timer {
  #noticeEnds = 0;
  #warning;
  #endsAt;
  #words = "";

  constructor(sitting) {
    this.sitting = sitting;
    this.#endsAt = sitting.endsAt;
    timer.hidden = false;
  }

  // `overriding` is said in place of any warning.
  show(overriding) {
    const left = Math.max(this.sitting.millisecondsLeft, 0);
    const seconds = Math.ceil(left / 1000);
    const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    say(timer, `${hours ? `${hours}:${twoFigures(minutes)}` : minutes}:${twoFigures(seconds % 60)}`);
    const warning = WARNINGS_MS.find((limit) => left <= limit);
    timer.classList.toggle("short", Boolean(warning));
    if (this.sitting.endsAt !== this.#endsAt) {
      this.#tell(`Your time has been ${this.sitting.endsAt > this.#endsAt ? "extended" : "shortened"}. ${inWords(seconds)} left.`);
      this.#endsAt = this.sitting.endsAt;
      endsAt.textContent = inZone(this.#endsAt, endsAt.dataset.zone);
    } else if (warning && warning !== this.#warning) {
      this.#tell(`${inWords(seconds)} left.`);
    }
    this.#warning = warning;
    say(notice, overriding || (performance.now() < this.#noticeEnds ? this.#words : ""));
  }

  #tell(words) {
    this.#words = words;
    this.#noticeEnds = performance.now() + NOTICE_MS;
  }
}

// Setting a live region's text has it read out again.
export function say(element, words) {
  if (element.textContent !== words) element.textContent = words;
}

function inWords(seconds) {
  const [count, unit] = seconds < 55 ? [seconds, "second"] : [Math.round(seconds / 60), "minute"];
  return `You have ${count} ${unit}${count === 1 ? "" : "s"}`;
}

function inZone(moment, timeZone) {
  const parts = { weekday: "short", day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", timeZoneName: "short" };
  try {
    return new Date(moment).toLocaleString("en-GB", { ...parts, timeZone });
  } catch {
    return new Date(moment).toLocaleString("en-GB", parts); // The browser does not know that zone.
  }
}
