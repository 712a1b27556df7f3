// Nothing is buffered, so what a program has written is in the file however the run ends.
import { PropError, type Site } from "../shared/errors.js";
import { noted } from "./characters.js";
import { excerpt } from "./text.js";
import {
  invalidValue,
  isWhole,
  MAX_CHARACTERS,
  none,
  optional,
  requireLength,
  wrongType,
  type Optional,
  type Value,
} from "./values.js";

type FileSystem = typeof import("node:fs");

export class Handle {
  position = 0;
  declare name: string;
  declare mode: string;
  declare descriptor: number;
  /** The run's open files. This one is closed once it is not among them. */
  declare open: Set<Handle>;

  constructor(name: string, mode: string, descriptor: number, open: Set<Handle>) {
    Object.assign(this, { name, mode, descriptor, open });
    open.add(this);
  }
}

function fileError(operation: string, name: string, reason: string, site: Site): PropError {
  return new PropError(
    "file-error",
    `\`${operation}\` cannot use ${excerpt(name)}: ${reason}`,
    undefined,
    site,
  );
}

function withFiles<Result>(
  operation: string,
  name: string,
  site: Site,
  work: (fs: FileSystem) => Result,
): Result {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  if (!fs) throw fileError(operation, name, "there is no file system here", site);
  try {
    return work(fs);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code || error instanceof PropError) throw error;
    const reason =
      code === "ERR_ENCODING_INVALID_ENCODED_DATA"
        ? "it is not UTF-8 text at this position"
        : /^E\w+: ([^,]*)/.exec(message)?.[1];
    throw fileError(operation, name, reason ?? "that is not a valid name", site);
  }
}

function withHandle<Result>(
  operation: string,
  handle: Handle,
  site: Site,
  work: (fs: FileSystem) => Result,
): Result {
  if (!handle.open.has(handle)) throw fileError(operation, handle.name, "it has been closed", site);
  return withFiles(operation, handle.name, site, work);
}

export function openFile(name: Value, mode: Value, open: Set<Handle>, site: Site): Handle {
  if (typeof name !== "string" || typeof mode !== "string") return wrongType("`file`", [name, mode], site);
  if (!/^[rwa]\+?$/.test(mode))
    throw invalidValue(
      `\`file\` has no mode ${excerpt(mode)}`,
      site,
      "the modes are r, w and a, each with or without +",
    );
  return withFiles("file", name, site, (fs) => {
    const handle = new Handle(name, mode, fs.openSync(name, mode), open);
    const stats = fs.fstatSync(handle.descriptor);
    if (stats.isDirectory()) throw fileError("file", name, "it is a folder", site);
    if (mode.startsWith("a")) handle.position = stats.size;
    return handle;
  });
}

export function file_close(handle: Value, site: Site): Value {
  if (!(handle instanceof Handle)) return wrongType("`file_close`", [handle], site);
  if (handle.open.delete(handle))
    withFiles("file_close", handle.name, site, (fs) => fs.closeSync(handle.descriptor));
  return none;
}

export function file_write(handle: Value, text: Value, site: Site): Value {
  if (!(handle instanceof Handle) || typeof text !== "string")
    return wrongType("`file_write`", [handle, text], site, "it takes a file and a string");
  return withHandle("file_write", handle, site, (fs): Value => {
    if (handle.mode === "r") throw fileError("file_write", handle.name, "it is open only for reading", site);
    if (handle.mode.startsWith("a")) handle.position = fs.fstatSync(handle.descriptor).size;
    const bytes = Buffer.from(text);
    for (let done = 0; done < bytes.length;)
      done += fs.writeSync(handle.descriptor, bytes, done, undefined, handle.position + done);
    handle.position += bytes.length;
    return none;
  });
}

export function file_read(handle: Value, ...rest: Optional): string {
  const [size, site] = optional(rest);
  if (!(handle instanceof Handle) || (size !== undefined && !isWhole(size)))
    return wrongType("`file_read`", [handle, size], site);
  return withHandle("file_read", handle, site, (fs) => {
    if (/^[wa]$/.test(handle.mode))
      throw fileError("file_read", handle.name, "it is open only for writing", site);
    const wanted = size === undefined || Number(size) < 0 ? Infinity : Number(size);
    const length = Math.max(0, Math.min(4 * wanted, fs.fstatSync(handle.descriptor).size - handle.position));
    requireLength(length, MAX_CHARACTERS, "`file_read`", site);
    const buffer = Buffer.allocUnsafe(length);
    const read = buffer.subarray(0, fs.readSync(handle.descriptor, buffer, 0, length, handle.position));
    const bytes = wanted === Infinity ? read : firstCharacters(read, wanted);
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    handle.position += bytes.length;
    return noted(text.replace(/\r\n?/g, "\n"));
  });
}

/** A CR and its LF are one character. */
function firstCharacters(bytes: Uint8Array, count: number): Uint8Array {
  let end = 0;
  for (let taken = 0; taken < count && end < bytes.length; taken++) {
    end += bytes[end] === 13 && bytes[end + 1] === 10 ? 2 : 1;
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end++;
  }
  return bytes.subarray(0, end);
}

export function file_seek(handle: Value, position: Value, site: Site): Value {
  if (!(handle instanceof Handle) || !isWhole(position))
    return wrongType("`file_seek`", [handle, position], site);
  if (Number(position) < 0 || typeof position === "bigint")
    throw invalidValue("`file_seek` takes a position in bytes, from 0 up", site);
  withHandle("file_seek", handle, site, () => (handle.position = Number(position)));
  return none;
}

export function file_pos(handle: Value, site: Site): number {
  return handle instanceof Handle
    ? withHandle("file_pos", handle, site, () => handle.position)
    : wrongType("`file_pos`", [handle], site);
}

export function file_exists(name: Value, site: Site): boolean {
  if (typeof name !== "string") return wrongType("`file_exists`", [name], site);
  return withFiles("file_exists", name, site, (fs) => fs.existsSync(name) && fs.statSync(name).isFile());
}
