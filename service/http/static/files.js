// The files of the request, each with the field that it fills.

import { $, element, save } from "./dom.js";

const WHOLE = ["request", "file"];

/** Each is {file, path, input, hint, row}. `path` is what the curl command calls it. */
export let files = [];

export const isWholeRequest = ({ input }) => WHOLE.includes(input.value);

/** It takes the place of earlier files for its field; where `several` may come, only of examples and its namesake. */
export function addEntry(file, part, { path = file.name, several = false } = {}) {
  const givesWay = (other) => !several || other.path === path || other.path !== other.file.name;
  files.filter((other) => part && other.input.value === part && givesWay(other)).forEach(removeEntry);
  const ariaLabel = `The field that ${file.name} fills`;
  const input = element("input", { value: part, placeholder: "the field that it fills", ariaLabel });
  input.setAttribute("list", "parts");
  const entry = { file, path, input, hint: element("p", { className: "hint" }) };
  const button = (label, onclick) => element("button", { type: "button", onclick }, label);
  const buttons = [button("Remove", () => removeEntry(entry))];
  if (part === "mapping") buttons.unshift(button("Save", () => save(file, file.name)));
  const faults = element("ul", { className: "faults" });
  entry.row = element("li", {}, element("b", {}, file.name), input, ...buttons, entry.hint, faults);
  files = [...files, entry];
  $("files").append(entry.row);
  announce();
}

export function removeEntry(entry) {
  files = files.filter((other) => other !== entry);
  entry.row.remove();
  announce();
}

const announce = () => $("files").dispatchEvent(new Event("input", { bubbles: true }));
