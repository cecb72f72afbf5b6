// Opens one paper after another. A paper is saved in the background, while the next is typed.
import { inTurn, send } from "../requests.js";
import { Grid } from "./grid.js";
import { Outbox } from "./outbox.js";

const MOST_SHOWN = 8;
const [desk, opener, code, codeFault, holder, news] = ["desk", "opener", "code", "code-fault", "grid", "news"].map((id) => document.getElementById(id));
const announce = (text) => (news.textContent = text);
const outbox = new Outbox(desk.dataset, { changed: showOutbox, saved, refused: ({ code, message }) => announce(`${code}: ${message}`) });
let done = [];
let grid = null;
let keysAhead = null; // Those pressed while a paper's boxes are on their way.

async function open(text) {
  if (keysAhead || !text.trim()) return;
  keysAhead = [];
  const queued = outbox.drafts.filter(({ state }) => state === "queued");
  let { reply, form } = await fetchBoxes(text);
  // One that was on its way to the server is opened as the server has it afterwards.
  if (queued.some(({ code }) => code === form?.dataset.code)) await inTurn(async () => ({ reply, form } = await fetchBoxes(text)));
  const keys = keysAhead;
  keysAhead = null;
  if (!form) {
    const cause = reply ? "You may have been signed out. Reload the page." : "There is no connection, so no paper can be opened.";
    return takeCode(text, reply?.status === 409 ? reply.text : cause);
  }
  holder.replaceChildren(form);
  takeCode(form.dataset.code);
  const draft = outbox.get(form.dataset.code);
  grid = new Grid(form, draft, { typed: ({ draft }) => outbox.hold(draft), save, discard, outdated, announce });
  if (draft) outbox.hold(grid.draft);
  history.replaceState(null, "", `#paper=${grid.code}`);
  showOutbox();
  for (const event of keys) replay(event);
}

async function fetchBoxes(code) {
  const reply = await send(`${desk.dataset.boxesUrl}?${new URLSearchParams({ code })}`, {});
  return { reply, form: reply?.status === 200 ? parsed(reply.text).querySelector("form.boxes") : null };
}

function replay({ key, shiftKey, ctrlKey, metaKey }) {
  if (grid?.press({ key: key === "Tab" ? "Enter" : key, shiftKey, ctrlKey, metaKey })) return;
  const field = document.activeElement;
  if (field.selectionStart == null || ctrlKey || metaKey) return;
  if (key === "Backspace") field.value = field.value.slice(0, -1);
  else if (key.length === 1) field.setRangeText(key, field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function takeCode(text = "", fault = "") {
  code.value = text;
  codeFault.textContent = fault;
  code.setAttribute("aria-invalid", Boolean(fault));
  code.focus();
  code.select();
}

function close() {
  grid = null;
  takeCode();
  holder.replaceChildren();
  history.replaceState(null, "", location.pathname + location.search);
  scrollTo(0, 0);
  showOutbox();
}

function save({ draft }) {
  outbox.hold({ ...draft, state: "queued" });
  close();
  outbox.flush();
}

function discard({ code }) {
  if (outbox.get(code) && !confirm(`Discard what you typed for ${code}?`)) return;
  outbox.drop(code);
  close();
}

// The boxes stay as they are, so that no key lands in the wrong one. Opening it again shows theirs.
function outdated({ trouble, code }) {
  trouble.textContent = `Someone has entered ${code} since you opened it. Saving will not replace their entry until you have compared the two.`;
}

function saved({ code, pageUrl }, { out_of, papers: [paper] }) {
  const shown = (points) => String(Math.round(points * 100) / 100).replace(".", "decimalComma" in desk.dataset ? "," : ".");
  const score = `${shown(paper.points)} of ${shown(out_of)}${paper.points_pending ? `, and ${shown(paper.points_pending)} to mark` : ""}`;
  const row = { code, url: pageUrl, state: "saved", student: paper.written_by.name || paper.written_by.username, text: `Saved: ${score}` };
  done = [row, ...done.filter((one) => one.code !== code)].slice(0, MOST_SHOWN);
  announce(`${code}, ${row.student}. ${row.text}`);
  refreshPapers();
}

function showOutbox() {
  const waiting = outbox.delay ? `Not saved yet. ${outbox.delay} It is kept, and will be sent.` : "Saving…";
  const unsaved = outbox.drafts
    .filter((draft) => draft.code !== grid?.code)
    .map((draft) => ({ ...draft, url: `#paper=${draft.code}`, text: { typing: "Put aside, not saved", queued: waiting, refused: draft.message }[draft.state] }));
  const items = [...unsaved, ...done.filter((row) => !unsaved.some(({ code }) => code === row.code))].map((row) => {
    const link = Object.assign(document.createElement("a"), { className: "code", href: row.url, textContent: row.code });
    const item = Object.assign(document.createElement("li"), { className: row.state });
    item.append(link, ` ${row.student}`, Object.assign(document.createElement("span"), { textContent: row.text }));
    return item;
  });
  const list = document.querySelector("#outbox ul");
  list.parentElement.hidden = !items.length;
  if (list.innerHTML !== items.map((item) => item.outerHTML).join("")) list.replaceChildren(...items);
}

async function refreshPapers() {
  const reply = await send(location.pathname + location.search, {});
  const [shown, fresh] = [document, parsed(reply?.text ?? "")].map((page) => page.getElementById("papers"));
  if (fresh && !shown.contains(document.activeElement)) shown.replaceWith(fresh);
}

function parsed(html) {
  return new DOMParser().parseFromString(html, "text/html");
}

function openFromAddress() {
  open(new URLSearchParams(location.hash.slice(1)).get("paper") ?? "");
}

desk.addEventListener("keydown", (event) => {
  if (!event.key || event.isComposing) return;
  if (keysAhead) {
    const isTyping = /^(.|Enter|Tab|Backspace|ArrowUp|ArrowDown)$/u.test(event.key) && !event.metaKey && (!event.ctrlKey || event.key === "Enter");
    if (!isTyping) return;
    keysAhead.push(event);
  } else if (!holder.contains(event.target)) return;
  else if (event.key === "Escape") close();
  else if (!grid.press(event)) return;
  event.preventDefault();
});
opener.addEventListener("submit", (event) => {
  event.preventDefault();
  open(code.value);
});
addEventListener("hashchange", openFromAddress);

showOutbox();
outbox.flush();
openFromAddress();
