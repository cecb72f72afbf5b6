// The tabs beside the editor, and the list of data tables under Help.
import { byId, fill, h } from "./dom.js";
import { call } from "./server.js";

const tabs = [...document.querySelectorAll("#side [role=tab]")];

export function showTab(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  chosen.focus();
}

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => showTab(tab));
  tab.addEventListener("keydown", (event) => {
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    showTab(tabs.at(next % tabs.length));
  });
});

byId("data-tables").addEventListener("toggle", async () => {
  const list = byId("table-list");
  if (list.querySelector("details")) return;
  const { body, message } = await call("GET", "tables/");
  const column = (table) => ({ name, label, unit }) =>
    h("li", null, h("code", null, `${table.name}.${name}`), ` ${label}${unit ? `, in ${unit}` : ""}`);
  const listed = (table) => h("details", null, h("summary", null, table.title), h("ul", null, table.columns.map(column(table))));
  fill(list, body?.map(listed) ?? message);
});
