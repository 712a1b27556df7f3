import { checkSource } from "./compile.js";
import { toPlace, type Diagnostic, type Place } from "./diagnostic.js";
import type { Language, Outline } from "./language.js";
import { MatchMemory } from "./matches.js";
import type { Source, Span } from "./source.js";

export interface Inspection extends Outline<Place> {
  diagnostics: Diagnostic[];
}

const readings = new WeakMap<Inspection, { language: Language; memory: MatchMemory }>();

export function inspectSource(source: Source, language: Language, previous?: Inspection): Inspection {
  const earlier = previous && readings.get(previous);
  const memory = new MatchMemory(earlier?.language === language ? earlier.memory : undefined);
  const { diagnostics, outline } = checkSource(source, language, memory);
  const inspection = { diagnostics, ...withPlaces(outline?.(), source) };
  readings.set(inspection, { language, memory });
  return inspection;
}

function withPlaces(outline: Outline<Span> | undefined, source: Source): Outline<Place> {
  const { variables = [], connectives = [] } = outline ?? {};
  const placeOf = (span: Span): Place => toPlace(span, source);
  return {
    variables: variables.map((variable) => ({
      ...variable,
      declarations: variable.declarations.map(placeOf),
      uses: variable.uses.map(placeOf),
    })),
    connectives: connectives.map(({ symbol, place }) => ({ symbol, place: placeOf(place) })),
  };
}
