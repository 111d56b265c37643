// Where each field stands in a JSON text. Working on the text keeps it as typed, repeated keys and all.

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\],:]|[^\s{}[\],:"]+/g;

export const pointerOf = (keys) => keys.map((key) => "/" + key.replaceAll("~", "~0").replaceAll("/", "~1")).join("");

/** By JSON Pointer: where a field starts and ends, and where its head ends (the whole of a single value). */
export function places(text) {
  const found = new Map();
  try {
    JSON.parse(text);
  } catch {
    return found;
  }
  const open = [];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const holder = open.at(-1);
    const end = index + token.length;
    if (token === "," || token === ":") continue;
    if (token === "}" || token === "]") {
      open.pop().place.end = end;
    } else if (holder?.isObject && holder.key === null) {
      Object.assign(holder, { key: JSON.parse(token), keyStart: index });
    } else {
      const pointer = holder ? holder.pointer + pointerOf([holder.key ?? String(holder.count++)]) : "";
      const place = { start: holder?.isObject ? holder.keyStart : index, headEnd: end, end };
      found.set(pointer, place);
      if (holder) holder.key = null;
      if (token === "{" || token === "[") open.push({ pointer, place, isObject: token === "{", key: null, count: 0 });
    }
  }
  return found;
}

/** The place of a fault: its field, else the nearest object that should hold it, else a line and column. */
export function placeOf(fault, text, found) {
  const [, line, column] = (fault.code === "bad_json" && fault.detail.match(/line (\d+), column (\d+)/)) || [];
  if (line) {
    const before = text.split("\n").slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const start = Math.max(Math.min(before + Number(column), text.trimEnd().length) - 1, 0);
    return { start, headEnd: start + 1 };
  }
  let pointer = fault.pointer;
  while (pointer && !found.has(pointer)) pointer = pointer.slice(0, pointer.lastIndexOf("/"));
  return fault.pointer ? found.get(pointer) : undefined;
}

/** The text without one field and its comma. */
export function without(text, pointer) {
  const place = places(text).get(pointer);
  if (!place) return text;
  const [before, after] = [text.slice(0, place.start), text.slice(place.end)];
  return /^\s*,/.test(after) ? before + after.replace(/^\s*,\s*/, "") : before.trimEnd().replace(/,$/, "") + after;
}
