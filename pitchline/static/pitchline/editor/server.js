import { byId } from "./dom.js";
import { parse, stringify } from "./json.js";

// Longer than the server lets any work run, so that a request is never sent on top of itself.
const PATIENCE_MS = 120_000;
const RETRY_MS = [2000, 4000, 8000, 15_000];
const UNREACHED = { message: "The site cannot be reached.", mayPass: true };
const SIGNED_OUT = { message: "You are signed out. Sign in again in another tab.", mayPass: true };

// Resolves to `{ body }`, or to `{ code, message, mayPass }` if it failed.
export async function call(method, path, sent) {
  const { api } = byId("editor").dataset;
  const cookie = document.cookie.split("; ").find((one) => one.startsWith("csrftoken="));
  try {
    const reply = await fetch(new URL(path, new URL(api, location.href)), {
      method,
      headers: { "Content-Type": "application/json", "X-CSRFToken": cookie?.split("=")[1] ?? "" },
      body: sent && stringify(sent).toWellFormed(),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (reply.status >= 500) return UNREACHED;
    if (reply.status === 401) return SIGNED_OUT;
    const body = parse(await reply.text());
    return reply.ok ? { body } : { ...body.error, mayPass: body.error.code === "busy" };
  } catch {
    return UNREACHED;
  }
}

// Runs `task` one at a time, so that replies come in the order sent. `soon` waits for a pause of
// `quietMs`, but no longer than `longestMs`. A task that returns true is tried again later.
export function lane(task, quietMs, longestMs = quietMs) {
  let timer, since, queued;
  let last = Promise.resolve();
  let failures = 0;

  async function run() {
    queued = null;
    failures = (await task()) ? failures + 1 : 0;
    if (failures && !since) wait(RETRY_MS[failures - 1] ?? RETRY_MS.at(-1));
  }
  function wait(delay) {
    clearTimeout(timer);
    timer = setTimeout(now, delay);
  }
  function now() {
    clearTimeout(timer);
    since = null;
    return (queued ??= last = last.then(run).catch(reportError));
  }
  function soon() {
    since ??= performance.now();
    wait(Math.min(quietMs, since + longestMs - performance.now()));
  }
  return { now, soon };
}
