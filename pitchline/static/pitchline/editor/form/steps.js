import * as codecs from "./codecs.js";
import { field, folded, formulaField, help, menuField, numberField, proseField, row, symbolField, tickField, unitField } from "./controls.js";
import { kindChooser, mapOf } from "./kinds.js";
import { entryList } from "./lists.js";
import { choiceOptions, rubric, variables } from "./questions.js";

const SHUFFLING = [[undefined, "If the answer is fixed"], [true, "Always"], [false, "Never"]];

// How each key is shown, for the step at `ref`.
const FIELDS = {
  unit: unitField,
  symbol: symbolField,
  formula: (ref) => formulaField(ref.at("formula"), "Formula", { size: "most" }),
  solve: (ref) => formulaField(ref.at("solve"), "Equation", { size: "most", help: "Write left == right, with this step’s name as the unknown." }),
  between: (ref) =>
    ["The root is above", "and below"].map((label, end) =>
      field(ref.at("between").at(end), label, { codec: codecs.formula, names: "formula", isCode: true, empty: "", size: "small" }),
    ),
  accept: (ref) => formulaField(ref.at("accept"), "Right if", { size: "most", help: "A condition on this step’s name, such as d >= d_min and d in [20, 25, 30]. Later steps follow the student’s own choice." }),
  options: (ref) => field(ref.at("options"), "Words to pick from", { codec: codecs.words, isWords: true, help: "Put commas between them." }),
  tolerance: (ref) => field(ref.at("tolerance"), "Tolerance", { codec: codecs.formula, size: "small", placeholder: "1%", help: "exact, 2%, or an amount such as 0.05." }),
  points: (ref) => numberField(ref.at("points"), "Points", { placeholder: "1" }),
  label: (ref) => proseField(ref.at("label"), "Heading in the solution", { size: "half", help: "If it is not the question." }),
  shuffle: (ref) => menuField(ref.at("shuffle"), "Shuffle the words", SHUFFLING, { size: "half" }),
  empirical: (ref) => tickField(ref.at("empirical"), "The formula is empirical: its dimensions need not balance"),
  strict: (ref) => tickField(ref.at("strict"), "Hold to the tolerance, even where three figures would miss it"),
  explanation: (ref) => proseField(ref.at("explanation"), "Explanation", { lines: 2, help: "Shown with the solution." }),
};
const WORKED = ["unit", "formula", "solve", "between", "accept", "options", "tolerance", "label", "symbol", "shuffle", "empirical", "strict"];
const TICKED = ["strict", "empirical"];
const REMARKS = { when_right: "If right, say", when_partly_right: "If partly right, say", when_wrong: "If wrong, say" };

const remarks = (ref) => row(Object.entries(REMARKS).map(([key, label]) => proseField(ref.at(key), label, { size: "half" })));

function partCredit(mistake) {
  const fields = folded("Part credit", row(
    numberField(mistake.at("credit"), "Credit", { size: "small", placeholder: "0", help: "From 0 to 1." }),
    field(mistake.at("tolerance"), "Within", { codec: codecs.formula, size: "small", help: "If not the step’s tolerance." }),
  ));
  fields.open = ["credit", "tolerance"].some((key) => mistake.at(key).get() !== undefined);
  // One that earns credit need say nothing.
  fields.addEventListener("input", () => mistake.at("says").get() === "" && mistake.at("says").set(undefined));
  return fields;
}

function mistakes(ref, mayEarn = false) {
  const draw = (mistake) => [
    row(formulaField(mistake.at("formula"), "Wrong formula", { size: "half" }), proseField(mistake.at("says"), "Tell the student", { size: "half", empty: mayEarn ? undefined : "" })),
    mayEarn && partCredit(mistake),
  ];
  return entryList(ref.at("mistakes"), { noun: "mistake", draw, blank: () => mapOf({ formula: "", says: "" }), most: 20 });
}

// `rows` are its usual keys, and `own` draws some in its own way. A key that is unusual for the
// kind is shown if the step has it.
function worked(title, blank, rows, rare, own = {}) {
  const keys = ["ask", "points", "mistakes", "label", "symbol", "explanation", ...Object.keys(REMARKS), ...rows.flat(), ...rare];
  const draw = (ref) => {
    const shown = (names) => row(names.map((key) => (own[key] ?? FIELDS[key])(ref)));
    const unusual = WORKED.filter((key) => !keys.includes(key) && ref.at(key).get() !== undefined);
    return [
      row(proseField(ref.at("ask"), "Question", { size: "most", placeholder: "Leave it empty to work this out without asking" }), FIELDS.points(ref)),
      [...rows, unusual].map(shown),
      mistakes(ref, true),
      folded(rare.includes("tolerance") ? "Tolerance and more" : "More",
        shown([...rare.filter((key) => !TICKED.includes(key)), "label", "symbol"]),
        shown(TICKED.filter((key) => rare.includes(key))),
        remarks(ref),
        shown(["explanation"]),
      ),
    ];
  };
  return { title, blank, keys, draw };
}

function question(title, blank, extra, fields) {
  const keys = ["ask", "explanation", ...Object.keys(blank()), ...extra];
  const draw = (ref) => [
    row(proseField(ref.at("ask"), "Question", { size: "most", empty: "" }), keys.includes("points") && FIELDS.points(ref)),
    fields(ref),
  ];
  return { title, blank: () => ({ ask: "", ...blank() }), keys, draw };
}

const choice = (title, answer) =>
  question(title, () => ({ options: mapOf({ a: "", b: "" }), answer: structuredClone(answer) }), ["feedback", "credit", "shuffle", "points", ...Object.keys(REMARKS)], (ref) => [
    choiceOptions(ref, Array.isArray(answer)),
    row(FIELDS.explanation(ref)),
    folded("More", row(tickField(ref.at("shuffle"), "Shuffle the options for each student", true)), remarks(ref)),
  ]);

const KINDS = {
  formula: worked("Formula", () => ({ formula: "" }), [["formula", "unit"]], ["tolerance", "strict", "empirical"]),
  equation: worked("Equation to solve", () => ({ solve: "", between: ["", ""] }), [["solve", "unit"], ["between"]], ["tolerance", "strict", "empirical"]),
  pick: worked("Pick of a word", () => ({ options: [], formula: "" }), [["options"], ["formula"]], ["shuffle", "empirical"], {
    options: (ref) => field(ref.at("options"), "Words to pick from", { codec: codecs.words, isWords: true, empty: [], placeholder: "pinion, gear" }),
    formula: (ref) => formulaField(ref.at("formula"), "Formula", { help: "It gives one of the words, in quotes: 'pinion' if S_P < S_G else 'gear'." }),
  }),
  design: worked("Design choice", () => ({ accept: "" }), [["accept", "unit"], ["formula", "tolerance"]], ["options", "shuffle", "empirical"], {
    formula: (ref) => formulaField(ref.at("formula"), "Model choice", { size: "half", empty: undefined, help: "For the solution. If empty, the first listed choice that is right." }),
  }),
  single: choice("Choice, one right", ""),
  multiple: choice("Choice, several right", []),
  symbolic: question("Symbolic answer", () => ({ expression: "", variables: new Map() }), ["symbol", "mistakes", "points"], (ref) => [
    row(formulaField(ref.at("expression"), "Expression", { names: undefined, help: "In the variables below. Any equal form is right." })),
    variables(ref.at("variables")),
    mistakes(ref),
    folded("More", row(FIELDS.explanation(ref), symbolField(ref))),
  ]),
  written: question("Written answer", () => ({ rubric: [""] }), ["answer"], (ref) => [
    help("You mark it by ticking the criteria that it meets."),
    rubric(ref.at("rubric")),
    row(proseField(ref.at("answer"), "Model answer", { lines: 2 })),
    folded("More", row(FIELDS.explanation(ref))),
  ]),
};

export function kindOfStep(step) {
  if (step.has("solve")) return "equation";
  if (step.has("accept")) return "design";
  if (step.has("formula")) return step.has("options") ? "pick" : "formula";
  if (step.has("rubric")) return "written";
  if (step.has("expression") || step.has("variables")) return "symbolic";
  if (step.has("answer") || step.has("options")) return Array.isArray(step.get("answer")) ? "multiple" : "single";
  return "formula";
}

export const isWorked = (step) => step instanceof Map && ["formula", "equation", "pick", "design"].includes(kindOfStep(step));

function carried(from, to, step) {
  if (![from, to].every((kind) => kind === "single" || kind === "multiple")) return {};
  const right = [step.get("answer") ?? []].flat().filter((name) => name !== "");
  return { options: step.get("options"), answer: to === "single" ? (right[0] ?? "") : right };
}

export function steps(ref, naming) {
  const draw = (step, name) => {
    const [chooser, fields] = kindChooser(step, KINDS, kindOfStep, carried);
    return [row(name, chooser), fields];
  };
  return entryList(ref, { noun: "step", draw, blank: () => mapOf(KINDS.formula.blank()), ...naming });
}
