// The problem's images, each kept inside its file.
import { h, say } from "../dom.js";
import { help, labelled, row } from "./controls.js";
import { entryList } from "./lists.js";
import { freeName } from "./names.js";
import { entriesOf } from "./ref.js";
import { vocabulary } from "./vocabulary.js";

const TYPES = ["image/png", "image/jpeg", "image/gif", "image/webp", "image/svg+xml"];

const bytesIn = (uri) => Math.floor(`${uri}`.replace(/^[^,]*,|[\s=]/g, "").length * 0.75);
const inKilobytes = (bytes) => `${Math.ceil(bytes / 1000)} kB`;

const uriOf = (file) =>
  new Promise((resolve) => {
    const reader = new FileReader();
    reader.onloadend = () => resolve(reader.result);
    reader.readAsDataURL(file);
  });

function drawImage(image, name) {
  const [uri, usage] = [`${image.get()}`, h("code")];
  const showUsage = () => say(usage, `![what it shows](${image.key})`);
  const fields = row(name, h("div", { class: "field most" },
    uri.startsWith("data:image/") && h("img", { class: "picture thumbnail", src: uri, alt: `An image of ${inKilobytes(bytesIn(uri))}` }),
    help("Show it in any text with ", usage),
  ));
  fields.addEventListener("input", showUsage);
  showUsage();
  return fields;
}

export function images(ref, onRenamed) {
  const list = entryList(ref, { noun: "image", draw: drawImage, named: { onRenamed } });
  if (!list.add) return list;
  const note = h("p", { class: "note fault", role: "alert" });
  const chooser = h("input", { type: "file", accept: TYPES.join(), onchange: add });

  function objectionTo(file) {
    const held = entriesOf(ref.get());
    const room = vocabulary.most_image_bytes - held.reduce((sum, [, uri]) => sum + bytesIn(uri), 0);
    if (!TYPES.includes(file.type)) return `${file.name} is not a PNG, JPEG, GIF, WebP or SVG image.`;
    if (held.length >= vocabulary.most_images) return `A problem may have ${vocabulary.most_images} images.`;
    return file.size > room && `${file.name} has ${inKilobytes(file.size)}, and there is room for ${inKilobytes(Math.max(room, 0))}. Crop it, or save it smaller.`;
  }

  async function add() {
    const [file] = chooser.files;
    if (!file) return;
    const objection = objectionTo(file);
    const uri = !objection && (await uriOf(file));
    chooser.value = "";
    say(note, objection || (uri ? "" : `${file.name} cannot be read.`));
    if (uri && list.isConnected) list.add(uri, freeName("image", (name) => ref.at(name).get() !== undefined));
  }

  return [list, row(labelled(null, "Add an image", chooser, { size: "half" })), note];
}
