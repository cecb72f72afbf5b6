// When a name changes, what uses it follows, as in a spreadsheet.
import { entriesOf, refill } from "./ref.js";
import { isWorked } from "./steps.js";
import { vocabulary } from "./vocabulary.js";

const TOKEN = /'[^'\n]*'|"[^"\n]*"|[\d.]+(?:e[+-]?\d+)?|[a-z]\w*(?:\.[a-z]\w*)?(?:\s*\()?|\S/gi;
const LOOK_UP = /^(lookup|interpolate|nearest|list)\s*\($/;

// `renamed(word)` is asked of each name and each table.column, but not of a test's column.
function inFormula(formula, renamed) {
  const open = [];
  let previous = "";
  return formula.replace(TOKEN, (token) => {
    const isColumn = previous === "," && LOOK_UP.test(open.at(-1) ?? "");
    previous = token;
    if (/^[a-z].*\($|^[([]$/is.test(token)) open.push(token);
    else if (token === ")" || token === "]") open.pop();
    else if (!isColumn) return renamed(token);
    return token;
  });
}

function rewrite(holder, key, change) {
  if (!(holder instanceof Map && holder.has(key))) return;
  const changed = (value) => (typeof value === "string" ? change(value) : Array.isArray(value) ? value.map(changed) : value);
  holder.set(key, changed(holder.get(key)));
}

const partsOf = (holder, key) => entriesOf(holder.get(key)).map(([, part]) => part).filter((part) => part instanceof Map);

function rewriteFormulas(fields, renamed) {
  const change = (formula) => inFormula(formula, renamed);
  const steps = partsOf(fields, "steps").filter(isWorked);
  rewrite(fields, "require", change);
  for (const part of [...partsOf(fields, "given"), ...steps, ...steps.flatMap((step) => partsOf(step, "mistakes"))]) {
    for (const key of ["formula", "solve", "between", "accept"]) rewrite(part, key, change);
    if (typeof part.get("one_of") === "string") rewrite(part, "one_of", change);
  }
  for (const figure of partsOf(fields, "figures")) {
    for (const { name, takes, options } of Array.from(vocabulary.figures[figure.get("kind")] ?? [])) {
      if (takes !== "names") rewrite(figure.get("with"), name, (item) => (options?.includes(item) ? item : change(item)));
    }
  }
}

function rewriteProse(value, change) {
  if (typeof value === "string") return change(value);
  // An option in a list is named by its text, so keys change too.
  if (value instanceof Map) return refill(value, [...value].map(([key, inner]) => [change(key), rewriteProse(inner, change)]));
  for (const [index, inner] of entriesOf(value)) value[index] = rewriteProse(inner, change);
  return value;
}

export function renameQuantity(fields, old, name) {
  if (!/^[a-z]\w*$/i.test(old) || vocabulary.reserved.includes(old)) return;
  rewriteFormulas(fields, (word) => (word === old ? name : word));
  rewriteProse(fields, (text) => text.replace(/(\{\{\s*)(\w+)(?=\s*\}\})/g, (whole, lead, word) => (word === old ? lead + name : whole)));
  for (const values of partsOf(fields, "examples").flatMap((example) => [example.get("given"), example.get("expect")])) {
    if (values instanceof Map) refill(values, [...values].map(([key, value]) => [key === old ? name : key, value]));
  }
}

export function renameImage(fields, old, name) {
  rewriteProse(fields, (text) => text.replace(/(!\[(?:\\.|[^[\]\\])*\]\()([\w.-]+)(?=\))/g, (whole, lead, word) => (word === old ? lead + name : whole)));
}

export function renameTable(fields, old, name) {
  rewriteFormulas(fields, (word) => (word.startsWith(`${old}.`) ? name + word.slice(old.length) : word));
}
