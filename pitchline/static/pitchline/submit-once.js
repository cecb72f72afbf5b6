// A double click must not make two assignments, or hide a password that is shown only once.
const PATIENCE_MS = 10_000;
const sent = new Set();

addEventListener("submit", (event) => {
  if (event.defaultPrevented) return;
  if (sent.has(event.target)) return event.preventDefault();
  sent.add(event.target);
  setTimeout(() => sent.delete(event.target), PATIENCE_MS);
});
addEventListener("pageshow", () => sent.clear());
