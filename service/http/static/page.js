// The page at /: builds a call from the form, runs it, and shows the result.

import { Refusal, asCurl, follow, send } from "./call.js";
import { $, element } from "./dom.js";
import { clearFaults, mark, showFaults } from "./faults.js";
import { places, pointerOf, without } from "./places.js";

const EDITABLE_BYTES = 300_000; // a larger request is sent as the file that it is
const SHOWN_CHARACTERS = 300_000;
const MAIN_OPTIONS = { locale: "Language", explain: "Show the steps" };
const CHOICES = { en: "English", nl: "Nederlands" };

let catalogue, route, running;
let files = []; // each {file, path, input, hint, row}
let loaded = ""; // the example as it came, to tell whether it has been edited

const say = (text) => ($("status").textContent = text);
const option = (value, label = value) => element("option", { value }, label);

async function get(path) {
  const response = await fetch(`static/${path.split("/").map(encodeURIComponent).join("/")}`);
  if (!response.ok) throw new Error(`${path} could not be loaded.`);
  return response;
}

function fail(error) {
  if (error.name === "AbortError") return say("Stopped.");
  if (error instanceof TypeError) return say("The service did not answer, or a file has changed since you chose it.");
  if (!(error instanceof Refusal)) return say(error.message);
  showFaults(error.faults, files);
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
    const replaces = found.has(pointerOf(input.value.split(".")));
    hint.textContent = replaces ? `This file takes the place of ${input.value} in the request.` : "";
  }
  $("curl").textContent = asCurl(currentCall());
  $("copy").textContent = "Copy";
  $("stale").hidden = false;
}

function setRequest(text) {
  $("request").value = text;
  $("editor").scrollTop = 0;
  clearFaults();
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

async function chooseRoute() {
  const [before, example] = [route, $("example").value];
  route = catalogue.routes.find(({ path }) => path === $("route").value);
  $("about").textContent = `POST ${route.path}. ${route.description.replaceAll("`", "")}`;
  const options = Object.entries(route.parameters).filter(([name]) => !["format", "report"].includes(name));
  $("options").replaceChildren(...options.filter(([name]) => name in MAIN_OPTIONS).map(optionRow));
  $("more-options").replaceChildren(...options.filter(([name]) => !(name in MAIN_OPTIONS)).map(optionRow));
  $("parts").replaceChildren(...route.file_parts.map((part) => option(part)));
  $("example").replaceChildren(...route.examples.map((name) => option(name)), option("", "Your own request"));
  $("tables").hidden = !route.file_parts.length || !catalogue.tables.length;
  $("drop-hint").textContent = route.whole_file
    ? "Drop a file of funds here: CSV, a workbook or JSON."
    : `Drop a JSON request here${route.file_parts.length ? ", or tables as CSV or workbooks" : ""}.`;
  // Routes that take the same request, such as the test and its components, keep your work.
  if (before?.examples.some((name) => route.examples.includes(name)) && (files.length || $("request").value !== loaded)) {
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
  files.forEach(removeFile);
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

async function addFile(file, path = file.name) {
  const isJson = /\.json$/i.test(file.name);
  const whole = route.whole_file ? "file" : "request";
  const part = isJson ? whole : guessPart(file.name);
  if (part === whole) {
    const text = isJson ? await editableText(file) : undefined;
    files.filter(({ input }) => input.value === whole).forEach(removeFile);
    if (path === file.name) $("example").value = "";
    setRequest(text ?? "");
    if (text !== undefined) return;
  }
  files.filter(({ input }) => part && input.value === part).forEach(removeFile);
  const input = element("input", { value: part, placeholder: "the field that it fills", ariaLabel: `The field that ${file.name} fills` });
  input.setAttribute("list", "parts");
  const entry = { file, path, input, hint: element("p", { className: "hint" }) };
  const remove = element("button", { type: "button", onclick: () => removeFile(entry) }, "Remove");
  entry.row = element("li", {}, element("b", {}, file.name), input, remove, entry.hint, element("ul", { className: "faults" }));
  files.push(entry);
  $("files").append(entry.row);
  changed();
}

function removeFile(entry) {
  files = files.filter((other) => other !== entry);
  entry.row.remove();
  changed();
}

async function addFiles(chosen) {
  for (const file of [...chosen]) await addFile(file);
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
    show(call, asked, ...(await resultOf(call, asked, running.signal)));
    $("stale").hidden = shown === $("curl").textContent;
    say(`Done in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
  } catch (error) {
    $("answer").hidden = true;
    $("empty").hidden = false;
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

/** [result, report] of one run. Where a route has no ?report=, its report is all that is fetched now. */
async function resultOf(call, { formats, parameters, whole_file }, signal) {
  const more = "report" in parameters ? { report: "true" } : {};
  if (formats.includes("html") && !more.report) {
    return [undefined, await (await send(call, { format: "html" }, signal)).text()];
  }
  const onProgress = (share) => {
    $("progress").value = share;
    say(`Running: ${Math.floor(100 * share)}%`);
  };
  const { report, ...result } =
    formats.includes("ndjson") && !whole_file
      ? await follow(await send(call, { ...more, format: "ndjson" }, signal), onProgress)
      : await (await send(call, more, signal)).json();
  return [result, report];
}

function show(call, asked, result, report) {
  const held = { html: report, json: result && JSON.stringify(result, null, 2) };
  // A format that is not held takes another run, which with a drawn seed would be another result.
  const repeatable = !result?.warnings.some(({ code }) => code === "seed_drawn");
  const formats = asked.formats.filter((format) => format !== "ndjson" && (held[format] || repeatable));
  $("downloads").replaceChildren(
    ...formats.map((format) => {
      const onclick = () => download(call, format, held[format]).catch(fail);
      return element("button", { type: "button", onclick }, `Download ${format === "html" ? "report" : format.toUpperCase()}`);
    }),
  );
  $("report").hidden = $("print").hidden = !report;
  $("plain").hidden = Boolean(report);
  $("report").srcdoc = report ?? "";
  if (!report) {
    $("warnings").replaceChildren(...result.warnings.map(({ detail }) => element("li", {}, `Warning: ${detail}`)));
    const more = held.json.length > SHOWN_CHARACTERS ? "\n… Download the JSON for the rest." : "";
    $("json").textContent = held.json.slice(0, SHOWN_CHARACTERS) + more;
  }
  $("empty").hidden = true;
  $("answer").hidden = false;
  $("answer").scrollIntoView({ block: "nearest" });
}

async function download(call, format, held) {
  let content = held;
  if (content === undefined) {
    const { explain, ...query } = call.query; // a table has no place for the steps
    say(`Preparing the ${format.toUpperCase()} file…`);
    content = await (await send({ ...call, query }, { format })).blob();
    say("Done.");
  }
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: `${call.path.replace("/v1/", "").replaceAll("/", "-")}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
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
