// Keeps the list of chosen problems in step with the ticks, and adds up its points.
const card = document.getElementById("chosen");
const form = card.closest("form");
const list = card.querySelector("ol");
const pools = [...card.querySelectorAll("[data-pool]")];
const ticks = [...form.querySelectorAll("[name=problems]")];
const tickOf = (row) => ticks.find((tick) => tick.value === row.dataset.version);
const field = (part, name) => part.querySelector(`[name^=${name}-]`);
const rowsIn = (pool) => [...list.children].filter((row) => field(row, "pool").value === pool);
const worth = (part) => Number(field(part, "points").value || field(part, "points").placeholder);
const counted = (count, word) => `${count} ${word}${count === 1 ? "" : "s"}`;

function add(tick) {
  list.insertAdjacentHTML("beforeend", card.querySelector("template").innerHTML.replace(/\bID(?=["_])/g, tick.value));
  const row = list.lastElementChild;
  row.querySelector("legend").append(...tick.nextElementSibling.cloneNode(true).childNodes);
  field(row, "points").placeholder = tick.dataset.points;
}

function follow() {
  for (const tick of ticks) {
    const row = list.querySelector(`[data-version="${tick.value}"]`);
    if (!tick.checked) row?.remove();
    else if (!row) add(tick);
  }
  card.hidden = !list.children.length;
  const firstEmpty = pools.find((pool) => !rowsIn(pool.dataset.pool).length)?.dataset.pool;
  [...list.children].forEach((row, index) => {
    field(row, "order").value = index + 1;
    field(row, "order").parentElement.hidden = true;
    row.querySelector(".moves").hidden = false;
    show(field(row, "points").parentElement, !field(row, "pool").value);
    for (const option of field(row, "pool").options) {
      option.hidden = ![firstEmpty, ""].includes(option.value) && !rowsIn(option.value).length;
    }
  });
  addUp();
}

// What is out of sight is not sent, so it cannot be at fault.
function show(part, isShown) {
  part.hidden = !isShown;
  for (const input of part.querySelectorAll("input")) input.disabled = !isShown;
}

function addUp() {
  let count = rowsIn("").length;
  let total = rowsIn("").reduce((sum, row) => sum + worth(row), 0);
  for (const pool of pools) {
    const rows = rowsIn(pool.dataset.pool);
    show(pool, rows.length > 0);
    if (!rows.length) continue;
    const draw = Number(field(pool, "draw").value || 1);
    field(pool, "points").placeholder = Math.max(...rows.map((row) => tickOf(row).dataset.points));
    pool.querySelector("legend .help").textContent = `has ${counted(rows.length, "problem")}`;
    count += draw;
    total += draw * worth(pool);
  }
  const told = `Each student gets ${counted(count, "problem")}, worth ${counted(Number(total.toFixed(2)), "point")}.`;
  if (card.querySelector(".total").textContent !== told) card.querySelector(".total").textContent = told;
}

list.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  const row = target.closest("li");
  const [before, after] = [row.previousElementSibling, row.nextElementSibling];
  // It is the neighbour that moves, so that the button keeps the focus.
  if (target.value === "up" && before) row.after(before);
  if (target.value === "down" && after) row.before(after);
  if (target.value === "remove") {
    tickOf(row).checked = false;
    ((after ?? before)?.querySelector("[value=remove]") ?? document.getElementById("find")).focus();
  }
  follow();
});
form.addEventListener("input", follow);
// Going back to the page restores its ticks after this script has run.
addEventListener("pageshow", follow);
follow();
