// Marks a run of written answers without the mouse. Single keys act only inside the criteria.
const form = document.getElementById("marking");
const criteria = document.getElementById("criteria");
const ticks = [...criteria.querySelectorAll("input")];
const actions = {
  c: () => form.elements.comment.focus(),
  s: () => document.getElementById("skip").click(),
  ...Object.fromEntries(ticks.slice(0, 9).map((tick) => [tick.value, () => tick.click()])),
};

form.addEventListener("keydown", (event) => {
  const isInCriteria = criteria.contains(event.target);
  const isModified = event.ctrlKey || event.metaKey;
  const saves = event.key === "Enter" && (isInCriteria || isModified);
  const single = isInCriteria && !isModified && !event.altKey && actions[event.key.toLowerCase()];
  if (!saves && !single) return;
  event.preventDefault();
  // A key that is held down must not give the next answers nothing, unread.
  if (event.repeat) return;
  if (saves) form.requestSubmit();
  else single();
});

ticks[0].focus({ preventScroll: true });
