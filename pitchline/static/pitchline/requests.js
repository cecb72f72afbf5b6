// Requests from a page with answers. Those made in turn get their replies in the order sent.
const PATIENCE_MS = 20_000;
// Browsers refuse a request of over 64 kB that is to outlive the page.
const MOST_KEPT_ALIVE = 20_000;
let last = Promise.resolve();

// When the page came, by performance.now(). Its scripts may start seconds after the time that it states.
export const ARRIVED_AT = performance.getEntriesByType("navigation")[0]?.responseStart ?? performance.now();

export function inTurn(task) {
  last = last.then(task).catch(reportError);
  return last;
}

export function sendJson(url, method, sent) {
  return send(url, { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(sent) });
}

// Resolves to null if the server is out of reach.
export async function send(url, { headers, ...options }) {
  // From the cookie, which stays right after signing in again in another tab.
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";
  try {
    const reply = await fetch(url, {
      ...options,
      headers: { ...headers, "X-CSRFToken": token },
      keepalive: String(options.body).length < MOST_KEPT_ALIVE,
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    return reply.status >= 500 ? null : { status: reply.status, text: await reply.text() };
  } catch {
    return null;
  }
}
