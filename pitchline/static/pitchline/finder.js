// Narrows a long list of problems to those that hold every word typed. Ticked ones stay.
const finder = document.querySelector(".finder");
const box = finder.querySelector("input");
const rows = [...document.querySelectorAll("[data-find]")];

function narrow() {
  const words = box.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const text = row.dataset.find.toLowerCase();
    row.hidden = !words.every((word) => text.includes(word)) && !row.querySelector(":checked");
  }
  for (const chapter of document.querySelectorAll("[data-chapter]")) {
    chapter.hidden = !chapter.querySelector("[data-find]:not([hidden])");
  }
  const shown = rows.filter((row) => !row.hidden).length;
  finder.querySelector("[role=status]").textContent = `${shown} of ${rows.length} problems`;
}

box.addEventListener("input", narrow);
box.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
finder.hidden = false;
narrow();
