// Failures that come from writing another language. Each recogniser answers only when it is sure.
import type { Problem } from "../../core/diagnostic.js";
import { nearest } from "../../core/suggest.js";
import type { Failure } from "./failure.js";
import {
  DECLARING_WORDS,
  FOREIGN_OPERATORS,
  FOREIGN_STATEMENTS,
  FOREIGN_TYPES,
} from "./tokens/foreign-words.js";
import * as say from "./messages/index.js";
import { isName, KEYWORDS, STATEMENT_KEYWORDS, type Token } from "./tokens/index.js";

export type Recogniser = (failure: Failure) => Problem | false | undefined;

const malformedToken: Recogniser = ({ found }) => {
  switch (found.kind) {
    case "unclosedString": {
      const curly = found.text.search(/[“”]/);
      const start = found.start + curly;
      return curly < 0 ? say.unclosedString(found) : say.wrongQuotes({ start, end: start + 1 }, "”");
    }
    case "foreignString":
      return say.wrongQuotes(found, found.text);
    case "foreignComment":
      return say.foreignComment(found);
    case "decimal":
      return say.notAnInteger(found, found.text);
    case "string": {
      const escape = [...found.text.matchAll(/\\(.)/gsu)].find(
        ([, letter = ""]) => !'nt"\\'.includes(letter),
      );
      if (!escape) return;
      const start = found.start + escape.index;
      return say.invalidEscape({ start, end: start + escape[0].length }, escape[0]);
    }
  }
};

const decimalComma: Recogniser = ({ tokens, index, previous, found, source }) => {
  const span = { start: tokens.at(index - 2).start, end: found.end };
  return (
    previous.text === "," &&
    /^\d+,\d+$/.test(source.slice(span)) &&
    say.notAnInteger(span, source.slice(span))
  );
};

const increment: Recogniser = ({ tokens, index, previous, found, next }) => {
  const isStep = (token: Token): boolean => token.text === "++" || token.text === "--";
  if (isName(previous) && (isStep(found) || /^[-+*/%]=$/.test(found.text)))
    return say.increment(found, previous);
  if (isStep(found) && isName(next)) return say.increment(found, next);
  return isStep(previous) && isName(tokens.at(index - 2)) && say.increment(previous, tokens.at(index - 2));
};

const inLatin = (text: string): string =>
  text.replace(/\btrue\b/gi, "verum").replace(/\bfalse\b/gi, "falsum");

const typeFirst: Recogniser = ({ tokens, index, source }) => {
  const start = tokens.at(0).text === "for" ? 2 : 0;
  const [word, name] = [tokens.at(start), tokens.at(start + 1)];
  const declares = FOREIGN_TYPES.has(word.text) || DECLARING_WORDS.has(word.text);
  if (!declares || !isName(name) || index > start + 1 || name.startsLine) return;
  if (start > 0) return say.declarationInFor(word, name.text);
  if (tokens.at(2).text === "(") return say.functionDefinition(name);
  let last = 1;
  while (!/^[;:{}]?$/.test(tokens.at(last + 1).text) && !tokens.at(last + 1).startsLine) last++;
  const declarators = { start: name.start, end: tokens.at(last).end };
  const type =
    FOREIGN_TYPES.get(word.text) ??
    (/verum|falsum|true|false/i.test(source.slice(declarators)) ? "log" : "int");
  const isTypeKnown = FOREIGN_TYPES.has(word.text) && tokens.at(last + 1).text !== ":";
  const fix = {
    text: `${inLatin(source.slice(declarators))} : ${type}`,
    span: { start: word.start, end: declarators.end },
  };
  return {
    ...say.declarationOrder(word, `${inLatin(source.excerpt(declarators))} : ${type};`),
    fix: isTypeKnown ? fix : undefined,
  };
};

const valueAfterType: Recogniser = ({ first, previous, found, next, tokens, index }) => {
  const type = found.text === "=" && /^(int|log)$/.test(previous.text) && previous.text;
  if (!type && found.text !== ":=") return;
  const value = tokens.at(index + 2).text === ";" ? next.text : "...";
  if (type) return say.declarationOrder(found, `${first.text} = ${inLatin(value)} : ${type};`);
  return say.foreignOperator(found, "=");
};

const keywordAsName: Recogniser = (failure) => {
  const { first, found, next, index } = failure;
  if (
    KEYWORDS.has(first.text) &&
    index === 1 &&
    /^[=:,]$/.test(found.text) &&
    first.text + found.text !== "else:"
  ) {
    return say.reservedWord(first);
  }
  const standsAsName = /^[=:,]$/.test(next.text) || (FOREIGN_TYPES.has(found.text) && failure.expectsValue);
  return KEYWORDS.has(found.text) && standsAsName && failure.accepts("name") && say.reservedWord(found);
};

const foreignStatement: Recogniser = ({ first, found, index }) => {
  const word = first.text === "else" && index === 1 ? found : first;
  if (index > 1 || !isName(word)) return;
  const hint = FOREIGN_STATEMENTS.get(word.text) ?? FOREIGN_STATEMENTS.get(word.text.toLowerCase());
  if (hint) return say.foreignKeyword(word, hint);
  const keyword =
    (word === found || /^[({]$|^branch$/.test(found.text)) && nearest(word.text, STATEMENT_KEYWORDS);
  return keyword ? say.misspeltKeyword(word, keyword) : undefined;
};

const foreignOperator: Recogniser = (failure) => {
  const { previous, found } = failure;
  if (FOREIGN_OPERATORS.get(previous.text) === "not" && !failure.stopsShort)
    return say.foreignOperator(previous, "not");
  if (failure.stopsShort || !(failure.expectsOperator || failure.expectsValue)) return;
  if (found.text === "^" || found.text === "**") return say.noPower(found);
  const operator = FOREIGN_OPERATORS.get(found.text);
  if (operator && (found.kind === "symbol" || failure.expectsOperator))
    return say.foreignOperator(found, operator);
  if (found.text === "=" && failure.expectsOperator) return say.assignmentInExpression(found);
};

export const HABITS: Recogniser[] = [
  typeFirst,
  foreignStatement,
  malformedToken,
  decimalComma,
  increment,
  valueAfterType,
  keywordAsName,
  foreignOperator,
];

export const EXPRESSION_HABITS = [malformedToken, foreignOperator];
