// One call to the service: {path, query, text, textPart, files, key}. Each of `files` is {part, file, path},
// and beside them the text goes in the part `textPart`. A `seed` is one more part.

/** The faults of an answer that is not a result. */
export class Refusal extends Error {
  constructor(problem) {
    super(problem.title);
    this.faults = problem.errors;
    this.mapping = problem.mapping;
  }
}

function address(call, more) {
  const url = new URL("." + call.path, document.baseURI);
  url.search = new URLSearchParams({ ...call.query, ...more });
  return url.href;
}

function body(call) {
  if (!call.files.length && call.seed === undefined) return call.text;
  const form = new FormData();
  if (call.seed !== undefined) form.append("seed", call.seed);
  if (call.text.trim()) form.append(call.textPart, new Blob([call.text]), "request.json");
  for (const { part, file } of call.files) form.append(part, file);
  return form;
}

/** The response, if it is a 200. A call without `files` is a GET. */
export async function send(call, more, signal) {
  // A header holds bytes, and the service compares keys as UTF-8.
  const headers = call.key ? { "X-API-Key": String.fromCharCode(...new TextEncoder().encode(call.key)) } : {};
  const posted = call.files ? { method: "POST", body: body(call) } : {};
  const response = await fetch(address(call, more), { ...posted, headers, signal });
  if (response.ok) return response;
  if (response.headers.get("Content-Type")?.includes("problem+json")) throw new Refusal(await response.json());
  throw new Error(`The server answered with status ${response.status}.`);
}

/** The last line of an NDJSON stream. The lines of progress before it go to `onProgress`. */
export async function follow(response, onProgress) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = piece.value.split("\n");
    lines[0] = pending + lines[0];
    pending = lines.pop();
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.errors && line.status) throw new Refusal(line);
      if (!("progress" in line)) return line;
      onProgress(line.progress);
    }
  }
  throw new Error("The answer was cut off before its result.");
}

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** For a POSIX shell. The request is a quoted here-document, so nothing in it is expanded; the key is not shown. */
export function asCurl(call) {
  const words = [`curl ${quoted(address(call))}`];
  const typed = call.text.trim() !== "" || !call.files.length;
  if (call.key) words.push('-H "X-API-Key: $FTK_API_KEY"');
  if (typed) words.push(call.files.length ? `-F ${call.textPart}=@-` : "--data-binary @-");
  for (const { part, path } of call.files) {
    const name = path === "-" ? "./-" : path.replace(/["\\]/g, "\\$&");
    words.push(`-F ${quoted(`${part}=@"${name}"`)}`);
  }
  let end = "JSON";
  while (call.text.includes(end)) end += "_";
  return words.join(" \\\n  ") + (typed ? ` <<'${end}'\n${call.text.trimEnd()}\n${end}` : "") + "\n";
}
