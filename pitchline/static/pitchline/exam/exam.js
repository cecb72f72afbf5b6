// The exam page: saves as the student types, keeps to the server's clock, and submits.
import { Drafts } from "../drafts.js";
import { gapsListed, showProgress, steps } from "./problems.js";
import { Sitting, answerOf, batchOf } from "./sitting.js";
import { Timer, say } from "./timer.js";

const PAUSE_MS = { line: 800, writing: 4000 };
const LAST_MOMENTS_MS = 10_000;
// Spread, so that a hall which started together does not ask together.
const POLL_MS = 20_000 + Math.random() * 10_000;
const URGENT_POLL_MS = 5000;
const byId = (id) => document.getElementById(id);
const [form, review] = [byId("answers"), byId("review")];
const stepAt = (element) => steps.find((step) => step.element.contains(element));
const nameOf = ({ attempt, step }) => `${attempt}-${step}`;
let isTimeUp = false;
let wasSure = true;

const sitting = new Sitting(form, { heard, corrected: (moment, by) => drafts.redate(moment, by) });
const timer = new Timer(sitting);
const drafts = new Drafts(form, steps, { report, courier: { now: () => sitting.clock.now(), pauseFor, batchOf, deliver } });

function pauseFor(step) {
  const isWriting = step.element.querySelector("textarea") && sitting.millisecondsLeft > LAST_MOMENTS_MS;
  return isWriting ? PAUSE_MS.writing : PAUSE_MS.line;
}

async function deliver(parcels) {
  // Text is dated by the clock, so that is put right first.
  if (!sitting.clock.isSure && !document.hidden) await sitting.poll();
  const { boxes, code, trouble } = await sitting.save(parcels.map(({ step, draft }) => answerOf(step.name, { ...draft, text: step.toSend(draft.text) })));
  // A regrade may have dropped a step since this page was loaded.
  if (["too_late", "no_such_step"].includes(code)) sitting.showAfresh();
  if (trouble) return { trouble, retry: true };
  return { boxes: parcels.map(({ step }) => boxes.find((one) => nameOf(one) === step.name)?.box) };
}

// Boxes that were saved elsewhere come with every reply.
function heard(boxes) {
  for (const { box, ...place } of boxes) {
    const step = steps.find((step) => step.name === nameOf(place));
    if (step && Date.parse(box.typed_at) > step.typedAt) drafts.show(step, box);
  }
  showProgress();
  if (sitting.isFinished) drafts.flush().then(() => !drafts.isSendable && sitting.showAfresh());
}

function report(state, trouble = "") {
  say(byId("saving"), state);
  say(byId("unsaved"), trouble);
  showProgress();
}

function tick() {
  const isSure = sitting.clock.isSure;
  if (isTimeUp !== (sitting.isFinished || sitting.millisecondsLeft <= 0)) {
    isTimeUp = !isTimeUp;
    for (const step of steps) step.isLocked = isTimeUp;
    if (isTimeUp) drafts.gather(steps);
    if (isTimeUp) drafts.rush();
    if (isTimeUp && drafts.isAllSaved) sitting.poll(); // Time may just have been added.
  }
  timer.show(isTimeUp ? timeUpNotice() : isSure ? "" : "This device slept, or its clock changed. You may have less time than is shown, until the connection returns.");
  // Even with nothing to save, since added time cannot be heard of.
  byId("sign-in").hidden = !sitting.isShutOut;
  const pause = isTimeUp || !isSure || sitting.isShutOut ? URGENT_POLL_MS : POLL_MS;
  if ((wasSure && !isSure) || performance.now() - sitting.askedAt > pause) sitting.poll();
  wasSure = isSure;
}

function timeUpNotice() {
  if (sitting.isFinished) return "The exam is over.";
  const unsent = steps.filter((step) => drafts.isUnsent(step)).map((step) => step.title);
  if (!unsent.length) return "Time is up. All your answers are saved, and will be marked.";
  return `Time is up. Not yet sent: ${unsent.join("; ")}. Keep this page open. What arrives over ${form.dataset.grace} seconds after the end does not count, but your instructor can see it.`;
}

// The list must tell of what is saved, here or in another tab.
async function askToSubmit() {
  byId("finish").setAttribute("aria-busy", "true");
  drafts.gather(steps);
  const caughtUp = drafts.isAllSaved ? sitting.poll() : drafts.flush();
  await Promise.race([caughtUp, new Promise((done) => setTimeout(done, URGENT_POLL_MS))]);
  byId("finish").removeAttribute("aria-busy");
  byId("gaps").replaceChildren(...gapsListed());
  say(byId("not-submitted"), drafts.isAllSaved ? "" : "Some answers are not saved yet, so it is not known whether they can be read.");
  review.close();
  review.showModal();
}

async function submit() {
  say(byId("not-submitted"), "");
  await drafts.flush();
  const { trouble } = drafts.isAllSaved ? await sitting.submit() : { trouble: byId("unsaved").textContent };
  if (trouble !== undefined) say(byId("not-submitted"), `Not submitted. ${trouble} Try again.`);
}

function putBack(button) {
  const step = stepAt(button);
  if (step.isLocked) return;
  // With no version to say that it was edited, the text now in the box is kept.
  drafts.flush().then(() => {
    if (drafts.isUnsent(step)) return;
    Object.assign(step, { text: button.closest("details").querySelector(".as-typed").textContent, version: "" });
    drafts.typed(step);
    drafts.flush();
    step.focus();
  });
}

form.addEventListener("input", ({ target }) => drafts.typed(stepAt(target)));

form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
  event.preventDefault();
  (steps[steps.indexOf(stepAt(event.target)) + 1] ?? byId("finish")).focus();
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const button = event.submitter;
  if (button?.value === "review") askToSubmit();
  else if (button?.value === "submit") submit();
  else if (button?.name.startsWith("restore-")) putBack(button);
  else review.close();
});

byId("gaps").addEventListener("click", (event) => {
  if (!event.target.hash) return;
  event.preventDefault();
  review.close();
  stepAt(byId(event.target.hash.slice(1))).focus();
});

addEventListener("beforeunload", (event) => {
  if (drafts.hasFailed && !drafts.isAllSaved && !sitting.isLeaving) event.preventDefault();
});
addEventListener("blur", () => drafts.flush());
addEventListener("online", () => {
  drafts.gather(steps);
  drafts.flush();
  sitting.poll();
});
addEventListener("focus", () => performance.now() - sitting.askedAt > 1000 && sitting.poll());

form.toggleAttribute("data-scripted", true);
report(drafts.isAllSaved ? "Saved" : "Saving…");
tick();
setInterval(tick, 250);
