// The problem page: checks answers without a reload. All reading and marking is the server's.
import { Drafts } from "./drafts.js";
import { KEPT, asSent } from "./held.js";
import { ARRIVED_AT, inTurn, send, sendJson } from "./requests.js";
import { Step } from "./step.js";

const PAUSE_MS = 200;
const NOTHING_TO_CHECK = "Give an answer first.";
const byId = (id) => document.getElementById(id);
const stepsOf = (page) => [...page.querySelectorAll(".step")].map((element) => new Step(element));
const form = byId("answers");
const steps = stepsOf(document);
const stepAt = (element) => steps.find((step) => step.element.contains(element));
let checksPending = 0;
let isLeaving = false;
const clockOffset = Date.parse(form.dataset.now) + performance.now() - ARRIVED_AT - Date.now();
const courier = { now: () => Date.now() + clockOffset, pauseFor: () => PAUSE_MS, batchOf: ([first]) => [first], deliver };
const drafts = new Drafts(form, steps, { report: reportSaving, courier });

async function deliver([{ step, draft }]) {
  const reply = await sendJson(step.element.dataset.draftUrl, "PUT", { ...asSent(draft), text: step.toSend(draft.text) });
  if (reply?.status === 200) return { boxes: [JSON.parse(reply.text)] };
  if (reply?.status !== 409) return { trouble: `${reply ? "You may have been signed out. Reload the page" : "There is no connection"}. ${KEPT}`, retry: true };
  showClosed();
  return { trouble: JSON.parse(reply.text).error.message };
}

function say(id, words) {
  if (byId(id).textContent !== words) byId(id).textContent = words;
}

function countUnchecked() {
  const count = steps.filter((step) => step.awaitsCheck).length;
  say("unchecked", checksPending ? "Checking…" : count ? `${count} not checked` : "");
}

function reportSaving(state, trouble = "") {
  say("saving", state);
  say("unsaved", trouble);
  countUnchecked();
}

// A closed problem is another page, with its marks and perhaps a way to the solution.
function showClosed() {
  isLeaving = true;
  location.assign(form.action);
}

async function check(wanted) {
  const filled = wanted.filter((step) => !step.isLocked && step.text.trim());
  if (!filled.length) return say("trouble", NOTHING_TO_CHECK);
  const overlong = filled.find((step) => step.isTooLong);
  if (overlong) return say("trouble", `Nothing was checked. ${overlong.tooLongNotice}`);
  const body = new URLSearchParams({ check: "*" });
  for (const step of filled) {
    body.set(`answer-${step.name}`, step.toSend(step.text));
    body.set(`typed-${step.name}`, new Date(step.typedAt).toISOString());
  }
  const focused = document.activeElement;
  checksPending += 1;
  countUnchecked();
  drafts.flush();
  await inTurn(async () => {
    for (const step of filled) body.set(`version-${step.name}`, step.version);
    const reply = await send(form.action, { method: "POST", body });
    if (!reply) return say("trouble", "No reply came, so your check may not have counted. Check again: the same answer uses no second try.");
    const page = new DOMParser().parseFromString(reply.text, "text/html");
    if (!page.getElementById("answers")) return say("trouble", "Nothing was checked. You may have been signed out. Reload the page.");
    if (!page.querySelector("#answers[data-open]")) return showClosed();
    const hasStayed = document.activeElement === focused;
    show(page);
    if (reply.status !== 200) return;
    byId("announcer").textContent = [...filled.map((step) => step.spokenResult.replace(/\.\s*$/, "")), byId("score").innerText].join(". ");
    if (hasStayed && wanted.length === 1 && wanted[0].isSettled) moveOnFrom(wanted[0]);
  });
  checksPending -= 1;
  countUnchecked();
}

function show(page) {
  stepsOf(page).forEach((fresh, index) => steps[index].follow(fresh, drafts.isUnsent(steps[index])));
  for (const fresh of page.querySelectorAll("[data-live]")) byId(fresh.id).replaceChildren(...fresh.childNodes);
}

function moveOnFrom(step) {
  const next = steps.slice(steps.indexOf(step) + 1).find((later) => !later.isLocked);
  (next ?? byId("check-all")).focus();
}

form.addEventListener("input", ({ target }) => {
  if (byId("trouble").textContent === NOTHING_TO_CHECK) say("trouble", "");
  stepAt(target).edited();
  drafts.typed(stepAt(target));
});

form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  const wantsAll = event.ctrlKey || event.metaKey;
  if (!wantsAll && !event.target.matches("input")) return;
  event.preventDefault();
  if (event.repeat) return;
  const step = stepAt(event.target);
  if (!wantsAll && step.isLocked) moveOnFrom(step);
  else check(wantsAll ? steps : [step]);
});

form.addEventListener("submit", (event) => {
  if (event.submitter?.name.startsWith("restore-")) return submitOnceSaved(event);
  event.preventDefault();
  const step = stepAt(event.submitter);
  if (event.submitter?.name === "check") check(step ? [step] : steps);
});

for (const id of ["finish", "retry"]) byId(id)?.addEventListener("submit", submitOnceSaved);

// All that was typed must reach the server first, which keeps it or asks about it.
async function submitOnceSaved(event) {
  if (drafts.isAllSaved && !checksPending) return;
  event.preventDefault();
  await drafts.flush();
  if (drafts.isAllSaved && event.submitter.isConnected) setTimeout(() => event.target.requestSubmit(event.submitter));
}

addEventListener("beforeunload", (event) => {
  const isAtRisk = checksPending || (drafts.hasFailed && !drafts.isAllSaved);
  if (isAtRisk && !isLeaving) event.preventDefault();
});
