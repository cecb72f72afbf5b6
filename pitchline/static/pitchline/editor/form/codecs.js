// How each sort of field shows a value, and what its typed text means.
// Text is never taken for a number or a truth unless the field is for one.

const NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const CODE = /^0\d/;
const QUOTED = /^(?:"[^"]*"|'[^']*')$/;

const plain = (value) => `${value ?? ""}`;
const unquoted = (typed) => (QUOTED.test(typed) ? typed.slice(1, -1) : typed);

function numberIn(typed) {
  const numeral = typed.trim().replace(/^[−–]/, "-");
  return NUMERAL.test(numeral) && Number.isFinite(+numeral) ? +numeral : typed.trim();
}

// A code such as 010 is a word, and quotes make any number one.
const scalarIn = (typed) => (CODE.test(typed) ? typed : QUOTED.test(typed) ? unquoted(typed) : numberIn(typed));
const quotedIf = (isNeeded, word) => (!isNeeded ? plain(word) : word.includes('"') ? `'${word}'` : `"${word}"`);

export const text = { show: plain, read: (typed, before) => (typed === plain(before) ? before : typed.trim()) };
export const number = { show: plain, read: numberIn };
export const scalar = {
  show: (value) => quotedIf(typeof value === "string" && scalarIn(value) !== value, value),
  read: (typed) => scalarIn(typed.trim()),
};
export const formula = {
  show: (value) => plain(value).trimEnd(),
  read(typed) {
    const bare = typed.trim().replace(/^=\s*/, ""); // A spreadsheet's habit.
    return `${numberIn(bare)}` === bare ? numberIn(bare) : bare;
  },
};
// Text of several lines ends with a line break in the file, and not in its box.
export const prose = {
  show: (value) => plain(value).replace(/\n$/, ""),
  read: (typed, before) => typed.trimEnd() + (typed.trim().includes("\n") || plain(before).endsWith("\n") ? "\n" : ""),
};

// Items are parted by semicolons if there are any, or else by commas. Where commas have spaces,
// one between digits parts nothing: "1,250, 1,500" must not become four numbers.
function itemsIn(typed) {
  const masked = typed.replace(/(?<=^|[\s,;(])(?:"[^"]*"|'[^']*')/g, (found) => "x".repeat(found.length));
  const parting = /[;\t\n]/.test(masked) ? /[;\t\n]/y : /, /.test(masked) ? /(?<!\d),|,(?!\d)/y : /,/y;
  const items = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at <= masked.length; at += 1) {
    depth += "([".includes(masked[at]) - ")]".includes(masked[at]);
    parting.lastIndex = at;
    if (at < masked.length && (depth > 0 || !parting.test(masked))) continue;
    items.push(typed.slice(start, at).trim());
    start = at + 1;
  }
  return items.filter(Boolean);
}

function listOf(showItem, readItems) {
  const shown = (item) => (item === "" || (typeof item === "string" && /[,;]/.test(item)) ? showItem(item, true) : showItem(item));
  return {
    isList: true,
    show: (value) => (Array.isArray(value) ? value.map(shown).join(", ") : plain(value)),
    read: (typed) => readItems(itemsIn(typed)),
  };
}

export const words = listOf((item, isOdd) => quotedIf(isOdd, item), (items) => items.map(unquoted));
// Numbers, unless one item is a word: then 6205 beside 08B is a word too.
export const values = listOf(
  (item, isOdd) => (isOdd ? quotedIf(true, item) : scalar.show(item)),
  (items) => (items.every((item) => typeof scalarIn(item) === "number") ? items.map(scalarIn) : items.map(unquoted)),
);
// One formula needs no list round it, and may itself give a list.
export const formulas = listOf(plain, (items) => (items.length === 1 ? formula.read(items[0]) : items.map(formula.read)));
