// The problem's own tables, from a CSV file or from cells pasted out of a spreadsheet.
import { button, fill, h } from "../dom.js";
import { call } from "../server.js";
import * as codecs from "./codecs.js";
import { field, folded, labelled, menu, row, symbolField, unitField } from "./controls.js";
import { mapOf } from "./kinds.js";
import { entryList } from "./lists.js";

// The server refuses what is over its limit, and needs no more than this to tell.
const MOST_BYTES_SENT = 200_000;
const MARKS = [[undefined, "As the numbers show"], ["point", "Point: 4.02"], ["comma", "Comma: 4,02"]];

const words = (ref, label, options) => field(ref, label, { isWords: true, ...options });

function drawColumn(column, name) {
  return [
    row(name, words(column.at("label"), "Heading", { size: "half", empty: "" }), unitField(column)),
    folded("More", row(
      symbolField(column),
      field(column.at("across"), "Values across the page", { codec: codecs.values, size: "half", help: "For a two-way table: later columns repeat under each." }),
    )),
  ];
}

function drawTable(table, name) {
  return [
    row(name, words(table.at("title"), "Title", { size: "half", empty: "" })),
    entryList(table.at("columns"), { noun: "column", draw: drawColumn, blank: () => mapOf({ label: "" }), named: {}, most: 40 }),
    row(field(table.at("rows"), "Rows", { codec: codecs.prose, lines: 4, isCode: true, empty: "", help: "A line for each row, with commas between the cells. A blank is -." })),
    folded("More",
      row(words(table.at("standard"), "Source"), words(table.at("notes"), "Notes", { codec: codecs.prose, lines: 2 })),
      entryList(table.at("corrections"), { noun: "correction", draw: (one) => row(words(one, "Correction", { empty: "" })), blank: () => "" }),
    ),
  ];
}

async function inBase64(file) {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES_SENT).arrayBuffer());
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export function tables(ref, onRenamed) {
  const list = entryList(ref, { noun: "table", draw: drawTable, named: { onRenamed } });
  if (!list.add) return list;
  const cells = h("textarea", { rows: 4, class: "code", wrap: "off", placeholder: "Chain\tPitch (mm)\n08B\t12.7" });
  const file = h("input", { type: "file", accept: ".csv,.tsv,.txt,text/csv" });
  const outcome = h("div", { role: "status" });
  let [mark, isReading] = [undefined, false];

  async function read() {
    if (isReading) return;
    isReading = true;
    const [chosen] = file.files;
    const sheet = chosen ? { base64: await inBase64(chosen).catch(() => ""), name: chosen.name.slice(-200) } : { csv: cells.value, name: "Own table" };
    const { body, message } = await call("POST", "tables/", { ...sheet, decimal_mark: mark });
    isReading = false;
    if (!body) return fill(outcome, h("p", { class: "note fault" }, message));
    if (!list.isConnected) return;
    list.add(body.table, body.name);
    [file.value, cells.value] = ["", chosen ? cells.value : ""];
    fill(outcome, body.notices.map((notice) => h("p", { class: "note warning" }, notice)));
  }

  return [
    list,
    folded("Add a table",
      row(
        labelled(null, "Paste cells from a spreadsheet", cells, { help: "With their headings. A unit goes in brackets, as in Pitch (mm)." }),
        labelled(null, "Or choose a CSV file", file, { size: "half" }),
        labelled(null, "Decimal mark", menu(MARKS, mark, (chosen) => (mark = chosen)), { size: "small" }),
      ),
      h("p", { class: "actions" }, button("Read the table", read)),
      outcome,
    ),
  ];
}
