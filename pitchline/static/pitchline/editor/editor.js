import { watchForConflict } from "./conflict.js";
import { byId, say } from "./dom.js";
import { Draft } from "./draft.js";
import { parse } from "./json.js";
import { followLive } from "./live.js";
import { offerPublishing } from "./publish.js";
import { showTab } from "./side.js";
import { Views } from "./views.js";

const stored = parse(byId("editor").dataset.draft);
const draft = new Draft(stored);
const views = new Views(draft, stored.unreadable);
followLive(draft, views);
watchForConflict(draft, views);
offerPublishing(draft);

function showState() {
  const isStuck = !draft.isSaved && Boolean(draft.trouble || draft.conflict);
  say(byId("saving"), draft.isSaved ? "Saved" : isStuck ? "Not saved" : "Saving…");
  byId("saving").classList.toggle("stuck", isStuck);
  say(byId("save-trouble"), isStuck && draft.trouble ? `Your changes are not saved. ${draft.trouble} Keep this tab open.` : "");
  byId("to-conflict").hidden = !draft.conflict;
  const title = draft.fields?.get("title");
  if (title && typeof title === "string") say(byId("problem-title"), title);
}
draft.addEventListener("state", showState);
showState();

for (const opener of document.querySelectorAll("[data-shows-findings]")) {
  opener.addEventListener("click", async () => {
    if (!byId("side").checkVisibility()) await views.choose("preview");
    showTab(byId("tab-check"));
  });
}
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  draft.save();
});
byId("editor").hidden = false;
