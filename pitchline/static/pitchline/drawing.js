// Moves the progress bar while the worker draws problem sets.
const panel = document.querySelector("[data-progress-url]");

async function poll(pause) {
  try {
    const reply = await fetch(panel.dataset.progressUrl);
    if (reply.status >= 400 && reply.status < 500) return;
    const { status, done, total } = await reply.json();
    if (total) {
      Object.assign(panel.querySelector("progress"), { max: total, value: done });
      panel.querySelector("output").textContent = `${done} of ${total}`;
    }
    if (status === "done" || status === "failed") return location.reload();
  } catch {
    // The next poll may get through.
  }
  setTimeout(poll, pause, Math.min(pause * 1.05, 3000));
}

if (panel) poll(150);
