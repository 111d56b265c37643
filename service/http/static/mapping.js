// A refusal's draft mapping, as a drop-down list for each of its blanks.

import { $, element, option } from "./dom.js";

const NOTHING = "\u0000"; // stands for null, which no option can hold

let draft, blanks; // each blank is {unknown, select}

function row({ unknown, detail, file, sheet }) {
  const { text, field, rows, choices } = unknown;
  const nothing = field ? `No ${field} (a row without its class or status is left out)` : "Nothing: pass this column over";
  const offered = [option("", "Choose…"), ...choices.map((choice) => option(choice)), option(NOTHING, nothing)];
  const select = element("select", { required: true, ariaLabel: `What ${text} means` }, ...offered);
  if (rows === 0) select.value = NOTHING; // an empty column
  blanks.push({ unknown, select });
  const kind = [field ? `label for ${field}` : "column", file, sheet && `sheet ${sheet}`].filter(Boolean).join(", ");
  const why = element("details", { className: "hint" }, element("summary", {}, kind), detail);
  const written = element("th", { scope: "row" }, text, why);
  return element("tr", {}, written, element("td", {}, rows?.toLocaleString("en") ?? ""), element("td", {}, select));
}

/** Shows the blanks of these faults, each once. */
export function showMapping(mapping, faults) {
  [draft, blanks] = [mapping, []];
  const once = new Map(faults.map((fault) => [JSON.stringify([fault.unknown.field, fault.unknown.text]), fault]));
  $("blanks").replaceChildren(...[...once.values()].map(row));
}

/** The draft with the choices made so far, as a file to send or to keep. */
export function filledMapping() {
  for (const { unknown, select } of blanks) {
    const holder = unknown.field ? draft.labels[unknown.field] : draft.columns;
    holder[unknown.text] = select.value === NOTHING ? null : select.value;
  }
  return new File([JSON.stringify(draft, null, 2) + "\n"], "mapping.json");
}
