import type { Language } from "./core/language.js";
import { epilog } from "./epilog/index.js";
import { kb } from "./kb/index.js";
import { prop } from "./prop/index.js";
import { slcl } from "./slcl/index.js";

const BY_EXTENSION = new Map(
  Object.entries({ ".prop": prop, ".kb": kb, ".epl": epilog, ".slcl": slcl, ".mb": slcl }),
);

export const SOURCE_EXTENSIONS = [...BY_EXTENSION.keys()];

/** The extension picks the language, and anything unknown is Prop. */
export function languageOf(filename: string): Language {
  return BY_EXTENSION.get(filename.slice(filename.lastIndexOf(".")).toLowerCase()) ?? prop;
}
