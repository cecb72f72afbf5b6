// The problem page: checks answers without a reload. All reading and marking is the server's.
import { Drafts } from "./drafts.js";
import { inTurn, send } from "./requests.js";
import { Step } from "./step.js";

const byId = (id) => document.getElementById(id);
const stepsOf = (page) => [...page.querySelectorAll(".step")].map((element) => new Step(element));
const form = byId("answers");
const steps = stepsOf(document);
const stepAt = (element) => steps.find((step) => step.element.contains(element));
const drafts = new Drafts(form, steps, (state, trouble = "") => {
  byId("saving").textContent = state;
  if (state !== "Saving…" && byId("trouble").textContent !== trouble) complain(trouble);
});

function complain(words) {
  byId("trouble").textContent = words;
}

function check(wanted) {
  const filled = wanted.filter((step) => !step.isLocked && step.text.trim());
  if (!filled.length) return complain("Give an answer first.");
  const body = new URLSearchParams(filled.map((step) => [`answer-${step.name}`, step.text.slice(0, 2000)]));
  body.set("check", "*");
  body.set("typed_at", new Date(drafts.stamp(filled)).toISOString());
  const focused = document.activeElement;
  drafts.flush();
  inTurn(async () => {
    body.set("after", byId("after").value);
    const reply = await send(form.action, { method: "POST", body });
    if (!reply) return complain("No reply came, so this may not be checked. Check again: the same answer uses no second try.");
    const page = new DOMParser().parseFromString(reply.text, "text/html");
    if (!page.getElementById("answers")) return complain("Nothing was checked. You may have been signed out. Reload the page.");
    const hasStayed = document.activeElement === focused;
    show(page);
    if (reply.status !== 200) return;
    byId("announcer").textContent = [...filled.map((step) => step.spokenResult), byId("score").innerText].join(". ");
    if (hasStayed && wanted.length === 1 && wanted[0].isSettled) moveOnFrom(wanted[0]);
  });
}

function show(page) {
  stepsOf(page).forEach((fresh, index) => steps[index].follow(fresh));
  for (const fresh of page.querySelectorAll("[data-live]")) byId(fresh.id).replaceChildren(...fresh.childNodes);
  byId("after").value = page.getElementById("after").value;
}

function moveOnFrom(step) {
  const next = steps.slice(steps.indexOf(step) + 1).find((later) => !later.isLocked);
  (next ?? byId("check-all")).focus();
}

form.addEventListener("input", ({ target }) => {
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
  event.preventDefault();
  const step = stepAt(event.submitter);
  if (event.submitter?.name === "check") check(step ? [step] : steps);
});

// A check still on its way must land before the answers become final.
byId("finish")?.addEventListener("submit", (event) => {
  event.preventDefault();
  drafts.flush().then(() => event.target.submit());
});
