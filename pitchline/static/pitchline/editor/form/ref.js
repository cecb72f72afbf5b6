// A place in the problem's fields. Controls change only the places that they show.

// Where a new key goes among the others.
const ORDER = `format id kind title difficulty tags allow_few_variants statement standard notes columns rows corrections
  tables given figures require steps examples expect caption with text ask label symbol unit value
  one_of range by across options formula solve between accept expression variables rubric answer
  feedback tolerance strict credit points shuffle empirical says mistakes when_right when_partly_right
  when_wrong explanation decimals significant hidden images`.split(/\s+/);
// These are left out when they hold nothing.
const OPTIONAL = new Set(["tables", "given", "figures", "require", "examples", "with", "mistakes", "corrections", "images"]);

export const entriesOf = (value) => (value instanceof Map ? [...value] : Array.isArray(value) ? [...value.entries()] : []);

export function refill(map, entries) {
  map.clear();
  for (const [key, value] of entries) map.set(key, value);
  return map;
}

export class Ref {
  constructor(parent, key) {
    Object.assign(this, { parent, key });
  }

  get path() {
    return [...this.parent.path, this.key];
  }

  get root() {
    return this.parent.root;
  }

  at(key) {
    return new Ref(this, key);
  }

  get() {
    const holder = this.parent.get();
    return holder instanceof Map ? holder.get(this.key) : Array.isArray(holder) && this.#isIndex ? holder[this.key] : undefined;
  }

  // `undefined` removes a key.
  set(value) {
    const [held, { key }] = [this.parent.get(), this];
    if (this.#isIndex) {
      const list = Array.isArray(held) ? held : [];
      while (list.length < key) list.push("");
      list[key] = value;
      return this.parent.set(list);
    }
    const map = held instanceof Map ? held : new Map();
    if (value === undefined || (OPTIONAL.has(key) && typeof value === "object" && !entriesOf(value).length)) map.delete(key);
    else if (map.has(key)) map.set(key, value);
    else {
      const entries = [...map];
      const later = ORDER.includes(key) ? entries.findIndex(([other]) => ORDER.indexOf(other) > ORDER.indexOf(key)) : -1;
      refill(map, entries.toSpliced(later < 0 ? entries.length : later, 0, [key, value]));
    }
    return this.parent.set(map);
  }

  get #isIndex() {
    return typeof this.key === "number";
  }

  // The same place in a shape that suits the form. The file keeps its own until there is an edit.
  seenAs(read, write) {
    let seen = read(this.get());
    const view = new Ref();
    const set = (value) => write((seen = value));
    return Object.defineProperties(view, {
      path: { get: () => this.path },
      root: { get: () => this.root },
      get: { value: () => seen },
      set: { value: set },
    });
  }
}

export function rootOf(draft) {
  const root = new Ref();
  return Object.defineProperties(root, {
    path: { value: [] },
    root: { value: root },
    get: { value: () => draft.fields },
    set: { value: () => draft.edited() },
    settle: { value: () => draft.settle() },
  });
}
