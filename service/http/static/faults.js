// Puts each fault at what it concerns: a field of the request, a file, an option or the key.

import { $, element } from "./dom.js";
import { files, isWholeRequest } from "./files.js";
import { placeOf, places, pointerOf } from "./places.js";

/** Copies the request behind the editor, with these places marked and a message under the current one. */
export function mark(marked = [], current = undefined) {
  const text = $("request").value;
  const pieces = [];
  let done = 0;
  for (const { start, headEnd } of marked.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    pieces.push(text.slice(done, start), element("mark", {}, text.slice(start, headEnd)));
    if (start === current?.start) pieces.push(element("span", { className: "callout" }, current.detail));
    done = headEnd;
  }
  $("marks").replaceChildren(...pieces, text.slice(done) + "\n");
  const callout = $("marks").querySelector(".callout");
  if (callout) $("editor").scrollTop = callout.offsetTop - $("editor").clientHeight / 2;
}

export function clearFaults() {
  for (const list of document.querySelectorAll(".faults")) list.replaceChildren();
  for (const field of document.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
  mark();
}

const isUnder = (pointer, holder) => (pointer + "/").startsWith(holder + "/");

/** The control of a fault that lies outside the request's text. A file that is the whole request comes last. */
function controlOf(fault) {
  if (fault.code === "api_key") return $("key");
  if (fault.parameter && $(`option-${fault.parameter}`)) return $(`option-${fault.parameter}`);
  if (fault.input) return fault.input;
  const filling = files.filter(({ input }) => isUnder(fault.pointer, pointerOf(input.value.split("."))));
  return (filling.find(({ file }) => file.name === fault.file) ?? filling[0] ?? files.find(isWholeRequest))?.input;
}

function cellOf(fault) {
  if (fault.detail.startsWith(`Sheet ${fault.sheet}`)) return undefined; // it says so itself
  const named = ["sheet", "row", "column"].filter((name) => name in fault).map((name) => `${name} ${fault[name]}`);
  return named.join(", ") + (fault.text && !fault.detail.includes(fault.text) ? ` (“${fault.text}”)` : "");
}

export function showFaults(faults) {
  clearFaults();
  const text = $("request").value;
  const found = places(text);
  const marked = [];
  for (const fault of faults) {
    const control = controlOf(fault);
    const place = control ? undefined : placeOf(fault, text, found);
    const cell = cellOf(fault);
    let where = element("b", {}, cell === undefined ? "" : cell || fault.pointer);
    if (place) {
      const current = { ...place, detail: fault.detail };
      marked.push(current);
      const onclick = () => {
        $("request").focus({ preventScroll: true });
        $("request").setSelectionRange(place.start, place.headEnd);
        mark(marked, current);
      };
      const line = `line ${text.slice(0, place.start).split("\n").length}`;
      where = element("button", { type: "button", onclick }, fault.pointer ? `${fault.pointer}, ${line}` : line);
    }
    const list = control ? control.closest("li, .option").querySelector(".faults") : $("request-faults");
    list.append(element("li", {}, ...(where.textContent ? [where, ": "] : []), fault.detail));
    (control ?? (place && $("request")))?.setAttribute("aria-invalid", "true");
    list.closest("details")?.setAttribute("open", "");
  }
  mark(marked, marked[0]);
  document.querySelector(".faults li")?.scrollIntoView({ block: "nearest" });
}
