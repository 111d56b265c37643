// The page at /: builds a call from the form, runs it, and shows the result.

import { Refusal, asCurl, send } from "./call.js";
import { $, element, option, save, say } from "./dom.js";
import { clearFaults, mark, showFaults } from "./faults.js";
import { addEntry, files, isWholeRequest, removeEntry } from "./files.js";
import { filledMapping, showMapping } from "./mapping.js";
import { places, pointerOf, without } from "./places.js";
import { resultOf, showPane, showResult } from "./result.js";

const EDITABLE_BYTES = 300_000; // a larger request is sent as the file that it is
const TEMPLATE_BYTES = 20_000_000; // a larger workbook is taken for a table
const MAPPING_KEYS = ["/version", "/columns", "/labels"];
const MAIN_OPTIONS = { locale: "Language", explain: "Show the steps" };
const CHOICES = { en: "English", nl: "Nederlands" };

let catalogue, route, running;
let loaded = ""; // the example as it came, to tell whether it has been edited

async function get(path) {
  const response = await fetch(`static/${path.split("/").map(encodeURIComponent).join("/")}`);
  if (!response.ok) throw new Error(`${path} could not be loaded.`);
  return response;
}

function fail(error) {
  if (error.name === "AbortError") return say("Stopped.");
  if (error instanceof TypeError) return say("The service did not answer, or a file has changed since you chose it.");
  if (!(error instanceof Refusal)) return say(error.message);
  const blanks = error.mapping ? error.faults.filter(({ unknown }) => unknown) : [];
  showFaults(error.faults.filter((fault) => !blanks.includes(fault)));
  if (blanks.length) {
    showMapping(error.mapping, blanks);
    showPane("mapping");
  }
  say(`${error.message}: ${error.faults.length} ${error.faults.length === 1 ? "fault" : "faults"}.`);
}

// The form

function currentCall() {
  const query = {};
  for (const control of document.querySelectorAll(".option [name]")) {
    const value = control.type === "checkbox" ? (control.checked ? "true" : "") : control.value.trim();
    if (value) query[control.name] = value;
  }
  const parts = files.map(({ file, path, input }) => ({ part: input.value, file, path }));
  const text = parts.reduce((left, { part }) => without(left, pointerOf(part.split("."))), $("request").value);
  return { path: route.path, query, text, textPart: route.whole_file ? "file" : "request", files: parts, key: $("key").value.trim() };
}

function changed() {
  const found = files.length ? places($("request").value) : new Map();
  for (const { input, hint } of files) {
    const together = files.filter((other) => input.value && other.input.value === input.value).length;
    const replaces = found.has(pointerOf(input.value.split(".")));
    hint.textContent = replaces ? `This file takes the place of ${input.value} in the request. ` : "";
    if (together > 1) hint.textContent += `The ${together} files for ${input.value} are added together.`;
  }
  $("curl").textContent = asCurl(currentCall());
  $("copy").textContent = "Copy";
  $("stale").hidden = false;
}

function setRequest(text) {
  $("request").value = text;
  $("editor").scrollTop = 0;
  clearFaults();
  if (!$("mapping").hidden) showPane("empty");
  if (!running) say("");
  changed();
}

function optionRow([name, { type, enum: choices, description = "" }]) {
  const properties = { id: `option-${name}`, name };
  const offered = name === "locale" ? [option("", CHOICES.en), option("nl", CHOICES.nl)] : [option("", "not set")];
  if (choices && name !== "locale") offered.push(...choices.map((choice) => option(choice)));
  const control = choices
    ? element("select", properties, ...offered)
    : element("input", { ...properties, type: type === "boolean" ? "checkbox" : "text" });
  if (name in MAIN_OPTIONS && $(control.id)) {
    control[choices ? "value" : "checked"] = $(control.id)[choices ? "value" : "checked"];
  }
  return element(
    "div",
    { className: "option" },
    element("label", { htmlFor: control.id }, MAIN_OPTIONS[name] ?? name),
    control,
    element("p", { className: "hint" }, description.replaceAll("`", "")),
    element("ul", { className: "faults" }),
  );
}

function dropHint() {
  if (route.takes_workbook) return "Tables from a custodian or an administrator, and a saved mapping, can come along.";
  if (route.whole_file) return "A file of funds: CSV, a workbook or JSON.";
  return `A JSON request${route.file_parts.length ? ", or tables as CSV or workbooks" : ""}.`;
}

async function takeTemplate(locale) {
  const response = await send({ path: "/v1/template.xlsx", query: { locale }, key: $("key").value.trim() });
  save(await response.blob(), locale === "nl" ? "fonds.xlsx" : "fund.xlsx");
  if ($("option-locale")) $("option-locale").value = locale === "nl" ? locale : "";
}

async function chooseRoute() {
  const [before, example] = [route, $("example").value];
  route = catalogue.routes.find(({ path }) => path === $("route").value);
  $("about").textContent = route.description.replaceAll("`", "");
  const options = Object.entries(route.parameters).filter(([name]) => !["format", "report"].includes(name));
  $("options").replaceChildren(...options.filter(([name]) => name in MAIN_OPTIONS).map(optionRow));
  $("more-options").replaceChildren(...options.filter(([name]) => !(name in MAIN_OPTIONS)).map(optionRow));
  $("parts").replaceChildren(...["request", ...route.file_parts, "mapping"].map((part) => option(part)));
  $("example").replaceChildren(...route.examples.map((name) => option(name)), option("", "Your own request"));
  $("tables").hidden = !route.file_parts.length || !catalogue.tables.length;
  $("steps").classList.toggle("numbered", route.takes_workbook);
  $("drop-hint").textContent = dropHint();
  $("as-json").open ||= !route.takes_workbook;
  // Routes that take the same request, such as the test and its components, keep your work.
  const alike = before?.examples.some((name) => route.examples.includes(name));
  const ownWorkbook = before?.takes_workbook && route.takes_workbook && files.some(isWholeRequest);
  if (ownWorkbook || (alike && (files.length || $("request").value !== loaded))) {
    $("example").value = route.examples.includes(example) ? example : "";
    return setRequest($("request").value);
  }
  await chooseExample();
}

const exampleFile = async (name) => new File([await (await get(`examples/${name}`)).blob()], name.split("/").pop());

async function chooseExample() {
  const name = $("example").value;
  const file = name ? await exampleFile(name) : undefined;
  const text = name.endsWith(".json") ? await file.text() : "";
  if (name !== $("example").value) return; // another was chosen meanwhile
  files.forEach(removeEntry);
  setRequest(text);
  loaded = $("request").value;
  if (name && !text) await addFile(file, `examples/${name}`);
  for (const [part, table] of Object.entries(route.attachments[name] ?? {})) {
    if (!places(text).has(pointerOf(part.split(".")))) await addFile(await exampleFile(table), `examples/${table}`);
  }
}

// Files

const guessPart = (name) => route.guesses.find(([, pattern]) => name.toLowerCase().match(pattern))?.[0] ?? "";

async function editableText(file) {
  if (file.size > EDITABLE_BYTES) return undefined;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
  } catch {
    return undefined; // another encoding, which the service reads
  }
}

/** Whether it is a filled-in template, and not a table. Only the service can tell. */
async function isTemplate(file) {
  if (!route.takes_workbook || !/\.(xls[xm]?|ods)$/i.test(file.name) || file.size > TEMPLATE_BYTES) return false;
  const call = { ...currentCall(), query: {}, text: "", files: [{ part: "request", file }] };
  try {
    return Boolean(await send(call));
  } catch (error) {
    return !error.faults?.some(({ code }) => code === "not_a_request_workbook");
  }
}

async function addFile(file, path = file.name) {
  const whole = route.whole_file ? "file" : "request";
  const isJson = /\.json$/i.test(file.name);
  const text = isJson ? await editableText(file) : undefined;
  const keys = [...places(text ?? "").keys()].filter((pointer) => pointer.lastIndexOf("/") === 0);
  const isMapping = keys.length > 0 && keys.every((key) => MAPPING_KEYS.includes(key));
  const part = isMapping ? "mapping" : isJson || (await isTemplate(file)) ? whole : guessPart(file.name);
  if (part === whole) {
    files.filter((entry) => isWholeRequest(entry) || entry.path !== entry.file.name).forEach(removeEntry);
    if (path === file.name) $("example").value = "";
    setRequest(text ?? "");
    if (text !== undefined) return;
  }
  addEntry(file, part, { path, several: route.several_files.includes(part) });
}

/** A workbook is run at once. Files that go with JSON first show that JSON, which may still be an example. */
async function addFiles(chosen) {
  say("Reading…");
  for (const file of [...chosen]) await addFile(file);
  say("");
  $("as-json").open = !files.some(isWholeRequest) || !route.takes_workbook;
  if (!$("as-json").open) await run();
}

function checkedCall() {
  const call = currentCall();
  const detail = `Name the field that this file fills, such as ${route.file_parts[0] ?? "request"}.`;
  const unnamed = files.filter(({ input }) => !/^[\w.]+$/.test(input.value));
  const errors = unnamed.map(({ input }) => ({ pointer: "", detail, input }));
  if (errors.length) throw new Refusal({ title: "A file has no field", errors });
  return call;
}

// The result

async function run() {
  if (running) return;
  running = new AbortController();
  clearFaults();
  $("progress").removeAttribute("value");
  setRunning(true);
  say("Running…");
  try {
    const [call, asked, started] = [checkedCall(), route, performance.now()];
    const shown = $("curl").textContent;
    showResult(call, asked, await resultOf(call, asked, running.signal), fail);
    $("stale").hidden = shown === $("curl").textContent;
    say(`Done in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
  } catch (error) {
    showPane("empty");
    $("empty").textContent = error instanceof Refusal ? "No result: the form shows what to change." : "No result.";
    fail(error);
  } finally {
    running = undefined;
    setRunning(false);
  }
}

function setRunning(busy) {
  $("run").disabled = busy;
  $("stop").hidden = $("progress").hidden = !busy;
}

async function copyCurl() {
  getSelection().selectAllChildren($("curl"));
  try {
    await navigator.clipboard.writeText($("curl").textContent);
    $("copy").textContent = "Copied";
  } catch {
    $("copy").textContent = "Selected: press Ctrl+C"; // plain HTTP has no clipboard
  }
}

async function start() {
  catalogue = await (await get("catalogue.json")).json();
  for (const tag of new Set(catalogue.routes.map((each) => each.tag))) {
    const routes = catalogue.routes.filter((each) => each.tag === tag);
    $("route").append(element("optgroup", { label: tag }, ...routes.map(({ path, summary }) => option(path, summary))));
  }
  $("tables").append(option("", "Add an example file"), ...catalogue.tables.map((name) => option(name)));
  const on = (target, event, handle) =>
    target.addEventListener(event, (happened) => Promise.resolve(handle(happened)).catch(fail));
  const loading = (work) => async () => {
    $("form").ariaBusy = "true";
    await work().finally(() => ($("form").ariaBusy = "false"));
  };
  on($("route"), "change", loading(chooseRoute));
  on($("example"), "change", loading(chooseExample));
  on($("tables"), "change", async ({ target }) => {
    const name = target.value;
    target.value = "";
    await addFile(await exampleFile(name), `examples/${name}`);
  });
  on($("request"), "input", () => mark());
  on($("form"), "input", changed);
  on($("form"), "submit", (event) => (event.preventDefault(), run()));
  on(document, "keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && run());
  on($("stop"), "click", () => running?.abort());
  on($("choose"), "click", () => $("picker").click());
  on($("picker"), "change", ({ target }) => addFiles(target.files).then(() => (target.value = "")));
  for (const button of $("templates").children) on(button, "click", () => takeTemplate(button.lang));
  on($("mapping"), "submit", (event) => (event.preventDefault(), addEntry(filledMapping(), "mapping"), run()));
  on($("save-mapping"), "click", () => save(filledMapping(), "mapping.json"));
  on($("copy"), "click", copyCurl);
  on($("print"), "click", () => $("report").contentWindow.print());
  acceptDrops(document, on);
  on($("report"), "load", () => acceptDrops($("report").contentDocument, on));
  await loading(chooseRoute)();
  $("run").disabled = false;
}

/** A file may be dropped anywhere: on the report too, where the browser would otherwise open it. */
function acceptDrops(target, on) {
  for (const name of ["dragover", "dragleave", "drop"]) {
    on(target, name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return undefined;
      event.preventDefault();
      document.body.classList.toggle("dragging", name === "dragover");
      return name === "drop" ? addFiles(event.dataTransfer.files) : undefined;
    });
  }
}

start().catch(fail);
