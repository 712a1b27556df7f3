/** A syntax tree as JSON, without the fields that only the passes use. */
export function treeToJson(tree: object, privateFields: string[]): string {
  function replace(key: string, value: unknown): unknown {
    if (privateFields.includes(key)) return undefined;
    const literal = value as { value?: unknown } | null;
    // ESTree's form for a number that JSON cannot hold.
    return typeof literal?.value === "bigint"
      ? { ...literal, value: null, bigint: String(literal.value) }
      : value;
  }
  return `${JSON.stringify(tree, replace, 2)}\n`;
}
