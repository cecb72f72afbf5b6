import { byId } from "../dom.js";

export const vocabulary = JSON.parse(byId("vocabulary").textContent);
