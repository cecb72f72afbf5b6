// Keeps the preview and the findings up with the draft, by one request at a time.
import { byId, say, showHtml } from "./dom.js";
import { listFindings, placeFindings, placeFormulas } from "./findings.js";
import { call, lane } from "./server.js";
import { Trial } from "./trial.js";

const PAUSE_MS = 150;

export function followLive(draft, views) {
  const trial = new Trial();
  const live = lane(refresh, PAUSE_MS);
  let seed = 1;
  let preview = {};
  let report = {};

  // Paths and lines are those of the text that was sent, so they hold only until the next edit.
  async function refresh() {
    const { source, edits } = draft.written;
    if (preview.source !== source || preview.seed !== seed) {
      const sent = { source, seed };
      const { body, message, mayPass } = await call("POST", "preview/", sent);
      if (mayPass) return fail(message);
      preview = { formulas: [], unsound: message, ...body, ...sent };
      show(preview);
    }
    if (edits !== draft.edits) return false;
    placeFormulas(preview.formulas);
    if (report.source !== source) {
      const { body, message, mayPass } = await call("POST", "check/", { source });
      if (!body) return fail(message) && mayPass;
      report = { ...body, source };
    }
    if (edits !== draft.edits) return false;
    say(byId("live-trouble"), "");
    listFindings(report, views);
    placeFindings(report);
    byId("editor").dataset.checked = "yes";
    return false;
  }

  function fail(message) {
    say(byId("live-trouble"), `This is not up to date. ${message}`);
    return true;
  }

  function show({ html, variants, source, seed }) {
    byId("unsound").hidden = Boolean(html);
    if (!html) return;
    byId("stale").hidden = false;
    for (const name of ["brief", "variants", "solution"]) showHtml(byId(`shown-${name}`), html[name]);
    byId("other-numbers").hidden = variants.length < 2;
    say(byId("variant"), variants.length < 2 ? "" : `Variant ${seed}`);
    trial.show(html.steps, { source, seed });
  }

  byId("other-numbers").addEventListener("click", () => {
    seed += 1;
    live.soon();
  });
  draft.addEventListener("state", () => {
    if (draft.edits !== draft.written.edits) byId("editor").dataset.checked = "no";
  });
  draft.addEventListener("written", live.soon);
  live.now();
}
