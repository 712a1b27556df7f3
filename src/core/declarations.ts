// Parts of every language's `.d.ts`.

export const WRITE_OPTION = `  /** Gets all output, newlines included. Default: standard output, or the console. */
  write?: (text: string) => void;`;

export const ERROR_TYPE = `/** What is thrown for a bad input or a run-time error. */
export interface PropError extends Error {
  name: "PropError";
  code: string;
  hint?: string;
  file?: string;
  line?: number;
  column?: number;
}`;
