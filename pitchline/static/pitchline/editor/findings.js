// What `verify` found: in a list, at each field of the form, and by line in the YAML.
import { button, byId, fill, h, say, showHtml, unfold } from "./dom.js";
import { goToLine, markLines } from "./yaml.js";

// The form's own words for keys whose names it does not show.
const LABELS = new Map([
  ["ask", "Question"],
  ["unit", "Unit"],
  ["by", "In steps of"],
  ["one_of", "Values"],
  ["solve", "Equation"],
  ["accept", "Right if"],
  ["says", "Tell the student"],
  ["require", "Conditions"],
]);

export const inFormWords = (message) =>
  message
    .replace("add “empirical: true”", "tick the box for an empirical formula, folded away at the foot of the step")
    .replace(/(?<=^It is not published\. )Line \d+(?:, |: )(.)/, (whole, first) => first.toUpperCase())
    .replace(/“(\w+)”/g, (whole, key) => (LABELS.has(key) ? `“${LABELS.get(key)}”` : whole));
const counted = (count, noun) => count > 0 && `${count} ${noun}${count > 1 ? "s" : ""}`;
const sort = (finding) => (finding.is_fault ? "fault" : "warning");
const anchors = () => [...byId("form-view").querySelectorAll(".notes")];
const leadsTo = (start, path) => start.every((key, index) => `${key}` === `${path[index]}`);

// The place for notes that is deepest along `path`.
function anchorOf(path, among = anchors()) {
  const along = among.filter((one) => leadsTo(one.ref.path, path));
  return along.reduce((best, one) => (one.ref.path.length > best.ref.path.length ? one : best), along[0]);
}

export function listFindings({ findings }, views) {
  const faults = findings.filter((one) => one.is_fault).length;
  const summary = [counted(faults, "fault"), counted(findings.length - faults, "warning")].filter(Boolean).join(", ");
  say(byId("verdict"), summary || "No faults");
  byId("verdict").dataset.sort = findings.length ? sort(findings[0]) : "sound";
  byId("all-clear").hidden = findings.length > 0;

  const said = JSON.stringify(findings);
  for (const list of [byId("findings"), byId("line-findings")]) {
    if (list.said === `${views.current}${said}`) continue;
    list.said = `${views.current}${said}`;
    fill(list, findings.map((finding) => listed(finding, views)));
  }
}

function listed(finding, views) {
  const inForm = views.current === "form";
  const part = finding.part || finding.path[0] || "the problem";
  const goTo = async () => {
    await views.choose(views.current);
    const anchor = inForm && anchorOf(finding.path);
    if (!anchor) return goToLine(finding.line);
    unfold(anchor);
    (anchor.control ?? anchor.parentElement.querySelector("input, textarea, select, button")).focus();
    anchor.scrollIntoView({ block: "center" });
  };
  return h(
    "li",
    { class: `note ${sort(finding)}` },
    button(`${finding.is_fault ? "Fault" : "Warning"} ${inForm ? `in ${part}` : `on line ${finding.line}`}`, goTo, { class: "link" }),
    ` ${inForm ? inFormWords(finding.message) : finding.message}`,
  );
}

export function placeFindings({ findings }) {
  markLines(findings);
  const all = anchors();
  const placed = Map.groupBy(findings, (finding) => anchorOf(finding.path, all));
  for (const anchor of all) {
    const here = placed.get(anchor) ?? [];
    const said = here.map((one) => one.message).join("\n");
    if ((anchor.said ?? "") === said) continue;
    anchor.said = said;
    const note = (one) => h("p", { class: `note ${sort(one)}` }, h("b", null, one.is_fault ? "Fault: " : "Warning: "), inFormWords(one.message));
    fill(anchor, here.map(note));
    anchor.control?.setAttribute("aria-invalid", here.some((one) => one.is_fault));
    if (said) unfold(anchor);
  }
}

export function placeFormulas(formulas) {
  const typeset = new Map(formulas.map(({ path, mathml }) => [path.join("\n"), mathml]));
  for (const line of byId("form-view").querySelectorAll(".typeset")) {
    if (showHtml(line, typeset.get(line.ref.path.join("\n")) ?? "")) document.fonts.ready.then(line.fit);
  }
}
