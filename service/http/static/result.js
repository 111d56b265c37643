// Runs a call, and shows its report or its JSON with the downloads.

import { follow, send } from "./call.js";
import { $, element, save, say } from "./dom.js";

const SHOWN_CHARACTERS = 300_000;
const DOWNLOADS = { html: "report", xlsx: "workbook", csv: "CSV", json: "JSON" };

/** One of `empty`, `mapping` and `answer`. */
export function showPane(shown) {
  for (const pane of ["empty", "mapping", "answer"]) $(pane).hidden = pane !== shown;
  if (shown !== "empty") $(shown).scrollIntoView({ block: "nearest" });
}

/** [result, report] of one run. Where a route has no ?report=, its report is all that is fetched now. */
export async function resultOf(asked, { formats, parameters, whole_file }, signal) {
  const { table, ...query } = asked.query; // it is for the CSV download
  const call = { ...asked, query };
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

export function showResult(call, route, [result, report], fail) {
  const held = { html: report, json: result && JSON.stringify(result, null, 2) };
  // A format that is not held takes another run, which must have the seed that this one drew.
  const drawn = result?.warnings.some(({ code }) => code === "seed_drawn");
  const again = drawn ? { ...call, seed: result.seed ?? result.simulation.seed } : call;
  const formats = Object.keys(DOWNLOADS).filter((form) => route.formats.includes(form));
  $("downloads").replaceChildren(
    ...formats.map((format) => {
      const onclick = () => download(again, format, held[format]).catch(fail);
      return element("button", { type: "button", onclick }, `Download ${DOWNLOADS[format]}`);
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
  showPane("answer");
}

async function download(call, format, held) {
  let content = held;
  if (content === undefined) {
    const { explain, table, ...query } = call.query; // a table has no place for the steps
    say(`Preparing the ${DOWNLOADS[format]}…`);
    content = await (await send({ ...call, query }, format === "csv" && table ? { format, table } : { format })).blob();
    say("Done.");
  }
  save(content, `${call.path.replace("/v1/", "").replaceAll("/", "-")}.${format}`);
}
