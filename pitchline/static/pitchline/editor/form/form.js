// The form: each part of a problem file, in the order that an author thinks of them.
import { byId, fill } from "../dom.js";
import * as codecs from "./codecs.js";
import { field, folded, formulaField, menuField, notesFor, proseField, row } from "./controls.js";
import { examples } from "./examples.js";
import { figures } from "./figures.js";
import { givens } from "./givens.js";
import { images } from "./images.js";
import { entryList } from "./lists.js";
import "./palette.js";
import { rootOf } from "./ref.js";
import { renameImage, renameQuantity, renameTable } from "./renaming.js";
import { steps } from "./steps.js";
import { tables } from "./tables.js";

const DIFFICULTIES = [[undefined, "Not stated"], ["easy", "Easy"], ["medium", "Medium"], ["hard", "Hard"]];

const slug = (typed) => typed.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/[^a-z0-9_]+/g, "-").replace(/^-|-$/g, "");

// The id is chapter/name. Each half has a box of its own.
function idPart(id, half, label, options) {
  const halves = () => `${id.get() ?? ""}`.match(/^([^/]*)\/?(.*)/s).slice(1);
  const part = id.seenAs(() => halves()[half], (typed) => id.set(halves().with(half, slug(typed)).join("/")));
  return field(part, label, { empty: "", ...options });
}

function about(root) {
  const id = root.at("id");
  return [
    notesFor(root),
    row(field(root.at("title"), "Title", { empty: "", isWords: true })),
    row(
      idPart(id, 0, "Chapter", { size: "small", suggests: "chapters" }),
      menuField(root.at("difficulty"), "Difficulty", DIFFICULTIES),
      field(root.at("tags"), "Tags", { codec: codecs.words, size: "half", isWords: true, placeholder: "torsion, stock sizes" }),
    ),
    row(proseField(root.at("statement"), "Statement", {
      lines: 4,
      empty: "",
      help: "{{ P }} prints the given P with its unit. Maths goes between dollar signs, as in $\\tau = T r / J$.",
    })),
    folded("Explanation", row(proseField(root.at("explanation"), "Explanation of the whole problem", { lines: 2, help: "Shown at the end of the solution." }))),
    folded("Short name", row(idPart(id, 1, "Short name", { size: "half", isCode: true, help: "With the chapter it makes the problem’s id, and names its file." }))),
  ];
}

export function showForm(draft) {
  const root = rootOf(draft);
  const show = (section, ...parts) => fill(byId(`fields-${section}`), parts);
  const exampleList = examples(root.at("examples"));
  const redrawExamples = () => exampleList.redraw?.();

  const following = (rename) => (old, name) => {
    rename(draft.fields, old, name);
    for (const list of byId("form-view").querySelectorAll(".rereads")) list.reread();
    for (const box of byId("form-view").querySelectorAll("[data-names]")) box.refresh();
    draft.edited();
  };
  // Givens and steps share their names, and examples have a box for each.
  const naming = (other) => ({
    named: { isTaken: (name) => root.at(other).at(name).get() !== undefined, onRenamed: following(renameQuantity) },
    onChange: redrawExamples,
    most: 80,
  });

  show("about", about(root));
  show("given", givens(root.at("given"), naming("steps")));
  show("steps", steps(root.at("steps"), naming("given")));
  const condition = (ref) => row(formulaField(ref, "Condition", { placeholder: "v <= 12" }));
  show("require", entryList(root.at("require"), { noun: "condition", draw: condition, blank: () => "", most: 80 }));
  show("figures", figures(root.at("figures")));
  show("images", images(root.at("images"), following(renameImage)));
  show("tables", tables(root.at("tables"), following(renameTable)));
  show("examples", exampleList);
  // A change of kind or of unit also shows in the examples.
  for (const section of ["given", "steps"]) {
    byId(`fields-${section}`).onchange = ({ target }) => target.matches("select, [list]") && redrawExamples();
  }
}
