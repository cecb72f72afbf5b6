// The page after an exam: hands over any text that this browser still holds, and watches for a reopening.
import { heldUnder, release } from "../held.js";
import { Sitting, answerOf, batchOf } from "./sitting.js";

const POLL_MS = 20_000 + Math.random() * 10_000;
const receipt = document.getElementById("receipt");
const prefix = `${receipt.dataset.storageKey}/`;
const sitting = new Sitting(receipt, { heard: () => sitting.isFinished || sitting.showAfresh() });
const held = () => heldUnder(prefix).filter(({ draft }) => draft.text.length <= Number(receipt.dataset.mostSaved));

async function handOver() {
  const parcels = batchOf(held().sort((a, b) => a.draft.typedAt - b.draft.typedAt));
  if (!parcels.length) return;
  const { code, trouble } = await sitting.save(parcels.map(({ key, draft }) => answerOf(key.slice(prefix.length).split("/")[0], draft)));
  const isOnRecord = !trouble || ["too_late", "no_such_step"].includes(code);
  document.getElementById("unsaved").textContent = isOnRecord ? "" : `Some text in this browser did not arrive in time, and your instructor cannot see it yet. ${trouble}`;
  if (isOnRecord) for (const { key, draft } of parcels) release(key, draft);
  if (code === "too_late") sitting.showAfresh();
}

const ask = () => document.hidden || (held().length ? handOver() : sitting.poll());
for (const event of ["online", "focus"]) addEventListener(event, ask);
setInterval(ask, POLL_MS);
handOver();
