import { fill, h } from "../dom.js";
import * as codecs from "./codecs.js";
import { field, labelled, menu, menuField, proseField, row } from "./controls.js";
import { mapOf } from "./kinds.js";
import { entryList } from "./lists.js";
import { vocabulary } from "./vocabulary.js";

const HELP = {
  addenda: "One for both, or one each.",
  angle: "At the idler, in degrees.",
  axes: "Texts for the load and time axes.",
  centres: "The centre distance.",
  loads: "One for each part.",
  names: "Texts for the parts.",
  points: "Texts for the start of contact, the pitch point and the end.",
  positions: "In place of spans: from the first part, starting with 0.",
  shares: "Of the time, one for each part.",
  sides: "Texts for the tight and slack sides.",
  spans: "From each part to the next.",
  speeds: "The input’s first.",
  symbols: "Texts, such as W_t.",
  teeth: "The driver’s first.",
};

const inWords = (name) => name[0].toUpperCase() + name.slice(1).replace(/[-_]/g, " ");

function parameterField(ref, { name, takes, options, least_items: least, most_items: most, is_required }) {
  const label = `${inWords(name)}${is_required ? " (required)" : ""}`;
  if (takes === "words" && most === 1) return menuField(ref, label, [[undefined, "Usual"], ...options.map((word) => [word, word])]);
  const count = most > 1 && `${least === most ? least : `${least} to ${most}`}, with commas.`;
  const help = [HELP[name], options && `Of ${options.join(", ")}.`, count].filter(Boolean).join(" ");
  const codec = takes === "names" ? codecs.words : most > 1 ? codecs.formulas : codecs.formula;
  return field(ref, label, { codec, help, size: options ? "wide" : "small", isCode: true, names: takes === "numbers" && "formula" });
}

export function figures(ref) {
  const { figures: kinds, most_figures } = vocabulary;
  const draw = (figure) => {
    const [kind, given] = [figure.at("kind"), figure.at("with")];
    const parameters = h("div");
    const left = new Map();
    const show = () => {
      const known = Object.hasOwn(kinds, kind.get()) ? kinds[kind.get()] : [];
      return fill(parameters, row(known.map((one) => parameterField(given.at(one.name), one))));
    };
    const choose = (next) => {
      left.set(kind.get(), given.get());
      kind.set(next);
      given.set(left.get(next));
      show();
    };
    const choices = Object.keys(kinds).map((name) => [name, inWords(name)]);
    return [
      row(labelled(kind, "Kind", menu(choices, kind.get(), choose), { size: "small" }), proseField(figure.at("caption"), "Caption", { size: "half" })),
      show(),
    ];
  };
  return entryList(ref, { noun: "figure", draw, blank: () => mapOf({ kind: "gear-train" }), most: most_figures });
}
