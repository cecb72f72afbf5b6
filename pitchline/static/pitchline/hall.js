// Keeps the list of students up to date. Only what differs is changed, so the focus stays put.
const EVERY_MS = 5000;
const hall = document.querySelector("[data-hall-url]");
const keepFresh = document.querySelector("#keep-fresh");
const trouble = document.querySelector("#hall-trouble");

const isAlike = (old, fresh) => old.cloneNode().isEqualNode(fresh.cloneNode());

function patch(old, fresh) {
  const ids = new Set([...fresh.children].map((child) => child.id));
  for (const child of [...old.children]) if (child.id && !ids.has(child.id)) child.remove();
  const isRows = old.tagName === "TBODY";
  const wanted = [...(isRows ? fresh.children : fresh.childNodes)];
  const present = isRows ? old.children : old.childNodes;
  wanted.forEach((node, index) => {
    const here = present[index];
    if (here && isAlike(here, node)) {
      if (here.children && !here.isEqualNode(node)) patch(here, node);
    } else if (here && !here.id) here.replaceWith(node);
    else old.insertBefore(node, here ?? null);
  });
  while (present.length > wanted.length) present[wanted.length].remove();
}

async function refresh() {
  let told = "";
  try {
    const options = { redirect: "error", signal: AbortSignal.timeout(4 * EVERY_MS) };
    const reply = await fetch(hall.dataset.hallUrl + location.search, options);
    if (!reply.ok) throw new Error(reply.statusText);
    const fresh = document.createElement("div");
    fresh.innerHTML = await reply.text();
    patch(hall, fresh);
  } catch {
    told = "This list is out of date: the server cannot be reached, or you are signed out.";
  }
  if (trouble.textContent !== told) trouble.textContent = told;
}

async function keepRefreshing() {
  if (keepFresh.checked && !document.hidden) await refresh();
  setTimeout(keepRefreshing, EVERY_MS);
}

if (hall) {
  keepFresh.closest("[hidden]").hidden = false;
  setTimeout(keepRefreshing, EVERY_MS);
}
