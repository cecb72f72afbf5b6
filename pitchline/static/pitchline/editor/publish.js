import { byId, say } from "./dom.js";
import { inFormWords } from "./findings.js";
import { call } from "./server.js";

export function offerPublishing(draft) {
  const [dialog, form] = [byId("publishing"), byId("publish-form")];
  let isBusy = false;

  byId("publish").addEventListener("click", () => {
    [form.hidden, byId("published").hidden] = [false, true];
    say(byId("publish-state"), "");
    say(byId("publish-trouble"), "");
    dialog.showModal();
  });
  for (const closer of dialog.querySelectorAll("[data-closes]")) closer.addEventListener("click", () => dialog.close());

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    say(byId("publish-trouble"), "");
    say(byId("publish-state"), "Checking and publishing…");
    const { body, message } = await publish();
    isBusy = false;
    say(byId("publish-state"), "");
    if (!body) return say(byId("publish-trouble"), draft.fields ? inFormWords(message) : message);
    form.reset();
    [form.hidden, byId("published").hidden] = [true, false];
    say(byId("published-as"), `Published as version ${body.number}`);
    byId("published-as").focus();
  });

  async function publish() {
    await draft.save();
    if (!draft.isSaved) {
      return { message: `It is not published, since your changes are not saved. ${draft.trouble || "Close this, and choose whose text to keep."}` };
    }
    const reply = await call("POST", form.action, { revision: draft.revision, note: byId("note").value });
    if (reply.code === "out_of_date") draft.edited(); // Saving then shows the difference.
    return reply;
  }
}
