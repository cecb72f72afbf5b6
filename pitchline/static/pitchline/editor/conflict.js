// Someone else has saved meanwhile. The author decides, and no text is thrown away.
import { button, byId, fill, h, say } from "./dom.js";
import { keep, kept } from "./shelf.js";

const SIDES = { removed: ["del", "Theirs: "], added: ["ins", "Yours: "] };
const timeOf = (moment) => new Date(moment).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });

const whoSaved = ({ theirs, is_own }) => (is_own ? "You, in another tab or on another device," : (theirs.saved_by ?? "Someone"));

export function watchForConflict(draft, views) {
  let aside = kept("aside") ?? [];
  let shown = null;

  function setAside(...texts) {
    const fresh = texts.filter(({ source }) => !aside.some((one) => one.source === source));
    keep("aside", (aside = [...fresh, ...aside]));
    showAside();
  }
  const mine = () => ({ title: `Your text of ${timeOf(Date.now())}`, source: draft.written.source });
  const theirs = ({ theirs: { saved_by, saved_at, source } }) => ({ title: `The text that ${saved_by ?? "someone"} saved on ${timeOf(saved_at)}`, source });

  // Whether the YAML of all that has been typed is at hand, to be set aside.
  async function isWritten() {
    await draft.save();
    return draft.written.edits === draft.edits;
  }

  function offer(id, choose) {
    byId(id).addEventListener("click", async () => {
      const seen = shown.theirs.revision;
      if (!(await isWritten()) || draft.conflict?.theirs.revision !== seen) return;
      const { conflict } = draft;
      const [source, ...displaced] = choose(conflict);
      if (source === null) return;
      setAside(...displaced);
      draft.follow(conflict.theirs);
      if (source !== conflict.mine) await views.replace(source);
      byId("aside").querySelector("summary").focus();
    });
  }
  offer("combine", (conflict) => [conflict.combined, mine(), theirs(conflict)]);
  offer("keep-mine", (conflict) => [conflict.mine, theirs(conflict)]);
  offer("take-theirs", (conflict) => [conflict.theirs.source, mine()]);

  function showAside() {
    byId("aside").hidden = !aside.length;
    fill(byId("aside-texts"), aside.map(({ title, source }) => {
      const putBack = async () => {
        if (!(await isWritten())) return;
        setAside(mine());
        await views.replace(source);
        byId("aside").querySelector("summary").focus();
      };
      const href = URL.createObjectURL(new Blob([source], { type: "text/yaml" }));
      return h("details", null,
        h("summary", null, title),
        h("textarea", { class: "code", rows: 10, readonly: true, wrap: "off", "aria-label": title }, source),
        h("p", { class: "actions" }, button("Put it in the editor", putBack), h("a", { class: "button", href, download: "problem.yaml" }, "Download")),
      );
    }));
  }

  draft.addEventListener("state", () => {
    if (draft.conflict === shown) return;
    shown = draft.conflict;
    byId("conflict").hidden = !shown;
    if (!shown) return;
    say(byId("conflict-who"), `${whoSaved(shown)} saved this problem on ${timeOf(shown.theirs.saved_at)}. Your changes are not saved yet.`);
    fill(byId("difference"), shown.difference.map(differenceLine));
    byId("combine").hidden = shown.combined === null;
    byId("overlap").hidden = shown.combined !== null;
  });
  showAside();
}

function differenceLine({ change, before, changed, after }) {
  if (change === "gap") return h("span", { class: "help" }, "⋯");
  const [tag, side] = SIDES[change] ?? ["span", ""];
  return h(tag, null, h("b", null, side), h("span", null, before, changed && h("mark", null, changed), after || " "));
}
