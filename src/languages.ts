import type { Language } from "./core/language.js";
import { prop } from "./prop/index.js";

const BY_EXTENSION = new Map([[".prop", prop]]);

export const SOURCE_EXTENSIONS = [...BY_EXTENSION.keys()];

/** The extension picks the language, and anything unknown is Prop. */
export function languageOf(filename: string): Language {
  return BY_EXTENSION.get(filename.slice(filename.lastIndexOf(".")).toLowerCase()) ?? prop;
}
