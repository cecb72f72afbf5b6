// JSON whose objects are Maps. A plain object would sort keys such as "208" to the front.
const STRINGS = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?/g;

export function parseInOrder(text) {
  const guarded = text.replace(STRINGS, (whole, key, colon) => (colon ? `"$${key}":` : whole));
  return JSON.parse(guarded, (_, value) =>
    value?.constructor === Object ? new Map(Object.entries(value).map(([key, inner]) => [key.slice(1), inner])) : value,
  );
}

export function stringify(value) {
  if (Array.isArray(value)) return `[${value.map(stringify)}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value ?? null);
  const pairs = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, inner]) => inner !== undefined);
  return `{${pairs.map(([key, inner]) => `${JSON.stringify(key)}:${stringify(inner)}`)}}`;
}

// A plain object, but for the parts of a problem file in it.
export function parse(text) {
  const read = JSON.parse(text);
  for (const key of ["fields", "table"]) if (read[key]) read[key] = parseInOrder(text).get(key);
  return read;
}
