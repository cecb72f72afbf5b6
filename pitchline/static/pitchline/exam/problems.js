// The exam's steps and problems, and the links that say how far each has got.
import { useBookAt } from "../book-panel.js";
import { Step } from "../step.js";
import { say } from "./timer.js";

const GAPS = { unreadable: "cannot be read, and would earn nothing", blank: "is blank" };
const links = [...document.querySelectorAll(".pager a")];
const recall = document.getElementById("recall");

class ExamStep extends Step {
  constructor(element, problem) {
    super(element);
    this.problem = problem;
  }

  get followsServer() {
    return true;
  }

  get title() {
    return `Problem ${this.problem}, step ${this.number}`;
  }

  get tooLongNotice() {
    return `${this.title} is far too long to save. Shorten it.`;
  }

  get state() {
    if (!this.text.trim()) return "blank";
    return this.element.querySelector(".reading.unreadable") ? "unreadable" : "answered";
  }

  showBox(box) {
    // Saying it again would have it read out again.
    if (this.shownVersion !== box.version) super.showBox(box);
    this.shownVersion = box.version;
    this.element.querySelector(".unsaved")?.remove();
  }

  forgetReading() {
    super.forgetReading();
    this.shownVersion = null;
  }
}

const problems = [...document.querySelectorAll(".exam-problem")].map((element, index) => ({
  element,
  link: links[index],
  steps: [...element.querySelectorAll(".step")].map((step) => new ExamStep(step, index + 1)),
}));
export const steps = problems.flatMap((problem) => problem.steps);

export function showProgress() {
  for (const { link, steps } of problems) {
    const states = steps.map((step) => (step.element.dataset.state = step.state));
    link.dataset.state = ["unreadable", "blank"].find((state) => states.includes(state)) ?? "answered";
    say(link.querySelector("small"), `${states.filter((state) => state === "answered").length}/${states.length}`);
    say(link.lastElementChild, states.includes("unreadable") ? " answered, some unreadable" : " answered");
  }
}

export function gapsListed() {
  return Object.keys(GAPS).flatMap((state) => steps.filter((step) => step.state === state)).map((step) => {
    const item = Object.assign(document.createElement("li"), { className: step.state });
    item.append(Object.assign(document.createElement("a"), { href: `#${step.element.id}`, textContent: step.title }), ` ${GAPS[step.state]}`);
    return item;
  });
}

function turnTo(problem) {
  if (problem.link.hasAttribute("aria-current")) return;
  for (const link of links) link.removeAttribute("aria-current");
  problem.link.setAttribute("aria-current", "true");
  problem.link.parentElement.scrollLeft = problem.link.offsetLeft - problem.link.parentElement.offsetLeft - problem.link.offsetWidth;
  recall.popoverTargetElement = problem.element.querySelector("[popover]");
  recall.hidden = !recall.popoverTargetElement;
  useBookAt(problem.element.dataset.book);
}

// The problem in hand is the one with the caret, if that is in sight, or else the one in the middle.
function follow() {
  const caret = document.activeElement.getBoundingClientRect();
  const inUse = caret.bottom > 0 && caret.top < innerHeight && problems.find(({ element }) => element.contains(document.activeElement));
  turnTo(inUse || (problems.findLast(({ element }) => element.getBoundingClientRect().top < innerHeight / 2) ?? problems[0]));
}

addEventListener("scroll", follow, { passive: true });
for (const problem of problems) problem.element.addEventListener("focusin", () => turnTo(problem));
follow();
