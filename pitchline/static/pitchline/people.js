// Conveniences only: each page works without them.
const enable = (selector, listen) => {
  for (const control of document.querySelectorAll(selector)) {
    control.hidden = false;
    listen(control);
  }
};

enable("[data-tick-all]", (all) =>
  all.addEventListener("change", () => {
    for (const box of all.form.querySelectorAll("[name=members]")) box.checked = all.checked;
  }),
);

enable("[data-print]", (button) => button.addEventListener("click", () => print()));

// Browsers offer the clipboard only over HTTPS, or on the site's own machine.
if (navigator.clipboard) {
  enable("[data-copy]", (button) =>
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText(button.dataset.copy);
      button.textContent = "Copied";
    }),
  );
}
