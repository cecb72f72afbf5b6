// The data book beside a problem: a side panel where there is room, and a sheet where there is not.
import { Book } from "./book.js";

const panel = document.getElementById("book");
const book = new Book(panel);
const roomy = matchMedia("(min-width: 56.01rem)");
const link = document.getElementById("open-book");
const opener = Object.assign(document.createElement("button"), { type: "button", id: link.id, textContent: link.textContent });
const tab = document.querySelector('.tabs [href$="/data-book/"]');
let cameFrom = opener;

opener.setAttribute("aria-controls", panel.id);
opener.setAttribute("aria-expanded", "false");
link.replaceWith(opener);

// Making room for the panel moves the problem's lines. What the reader is at must stay where it is.
function keepingPlace(change) {
  const isInSight = (one) => one.getBoundingClientRect().bottom > 0 && one.getBoundingClientRect().top < innerHeight;
  const inUse = cameFrom.closest(".step") ? [cameFrom] : [];
  const anchor = [...inUse, ...document.querySelectorAll(".heading, .step, .solution > *")].find(isInSight);
  const top = anchor?.getBoundingClientRect().top;
  change();
  if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - top);
}

function open() {
  cameFrom = document.activeElement === document.body ? opener : document.activeElement;
  keepingPlace(() => (roomy.matches ? panel.show() : panel.showModal()));
  // Beside the problem, a student who was typing can type on.
  if (roomy.matches && cameFrom !== opener && cameFrom !== tab) cameFrom.focus({ preventScroll: true });
  opener.setAttribute("aria-expanded", "true");
  if (book.address?.includes(new URL(book.form.action).pathname)) book.restoreScroll();
  else book.turnTo(book.form.action);
}

function close() {
  book.noteScroll();
  keepingPlace(() => {
    panel.close();
    (cameFrom.isConnected ? cameFrom : opener).focus({ preventScroll: true });
  });
  opener.setAttribute("aria-expanded", "false");
}

// A page with several problems has a book for each.
export function useBookAt(address) {
  book.form.action = address;
  if (panel.open && book.address && !book.address.includes(address) && !new URL(book.address).search) book.turnTo(book.form.action);
}

// A press on either leaves the caret in its box.
for (const one of [opener, tab]) one.addEventListener("mousedown", (event) => event.preventDefault());
tab.addEventListener("click", (event) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (panel.open) book.view.focus();
  else open();
});
opener.addEventListener("click", () => (panel.open ? close() : open()));
panel.querySelector(".book-close").addEventListener("click", close);
panel.addEventListener("cancel", close);
panel.addEventListener("click", (event) => {
  if (event.target === panel && event.clientY < panel.getBoundingClientRect().top) close();
});
addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || event.isComposing || !panel.open || document.querySelector(":popover-open")) return;
  event.preventDefault(); // It would also empty the search box.
  close();
});
// Closing goes back to the last place in the problem, which need not be where it was opened.
addEventListener("focusin", ({ target }) => {
  if (panel.open && !panel.contains(target)) cameFrom = target;
});
roomy.addEventListener("change", () => {
  if (!panel.open) return;
  close();
  open();
});
