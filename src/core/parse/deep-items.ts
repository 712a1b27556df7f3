import type { Span } from "../source.js";
import { MAX_DEPTH_AT_ONCE, type DeepParts } from "./matcher.js";
import { CLOSERS, isCloser, type Tokenizer, type TokenOf } from "./tokens.js";

/** The rule for what stands between the commas in a bracket, given the rule for the text around it. */
type RuleInside = (opener: TokenOf, previous: TokenOf | undefined, outerRule: string) => string;

/** Deep parts for a language in which a name may stand anywhere inside brackets. */
export const deepItems = (tokensFrom: Tokenizer, ruleInside: RuleInside): DeepParts => ({
  standIn: "x",
  find(text, rule) {
    const items: (Span & { rule: string })[] = [];
    if (text.split(/[([{]/, MAX_DEPTH_AT_ONCE + 1).length <= MAX_DEPTH_AT_ONCE) return items;
    const rules = [rule];
    let item: Span | undefined;
    let previous: TokenOf | undefined;
    for (const token of tokensFrom(text, 0)) {
      const depth = rules.length - 1;
      if (token.kind === "end" || (depth === MAX_DEPTH_AT_ONCE && (token.text === "," || isCloser(token)))) {
        if (item)
          items.push({ start: item.start, end: token.start, rule: rules[MAX_DEPTH_AT_ONCE] as string });
        item = undefined;
      } else if (depth === MAX_DEPTH_AT_ONCE) item ??= token;

      if (CLOSERS.has(token.text)) rules.push(ruleInside(token, previous, rules[depth] as string));
      else if (isCloser(token) && depth > 0) rules.pop();
      previous = token;
    }
    return items;
  },
});
