// astring exports this table, but its own types leave it out.
import "astring";

declare module "astring" {
  export const EXPRESSIONS_PRECEDENCE: Record<string, number>;
}
