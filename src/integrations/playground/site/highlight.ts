import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** The first pattern that matches gives a token its kind. */
type Rules = Record<string, RegExp>;

const PROP: Rules = {
  comment: /^\/\/.*/,
  string: /^"(?:[^"\\]|\\.)*"?/,
  keyword: /^(?:branch|else|while|for|exhibit|(?:table|prove)(?=\s*\())(?![\p{L}\p{M}\w])/u,
  typeName: /^(?:int|log)(?![\p{L}\p{M}\w])/u,
  bool: /^(?:(?:verum|falsum)(?![\p{L}\p{M}\w])|[⊤⊥])/u,
  logicOperator:
    /^(?:(?:not|and|or|xor|implies|biconditional)(?![\p{L}\p{M}\w])|<?->|&&|\|[|=-]|!(?!=)|[~¬∧∨→↔⊕⊢⊨])/u,
  number: /^\d+/,
  variableName: /^[\p{L}\p{M}\w]+/u,
};

const languageOf = (rules: Rules, commentTokens: object): StreamLanguage<null> =>
  StreamLanguage.define<null>({
    token(stream) {
      for (const [kind, pattern] of Object.entries(rules)) if (stream.match(pattern)) return kind;
      stream.next();
      return null;
    },
    languageData: { commentTokens },
  });

export const prop = languageOf(PROP, { line: "//" });

export const colors = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, class: "token-comment" },
    { tag: tags.string, class: "token-string" },
    { tag: tags.keyword, class: "token-keyword" },
    { tag: tags.typeName, class: "token-type" },
    { tag: [tags.bool, tags.number], class: "token-value" },
    { tag: tags.logicOperator, class: "token-connective" },
  ]),
);
