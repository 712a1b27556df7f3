// Long work says what it is doing, for whoever shows progress.
let listener: ((activity: string) => void) | undefined;

export const onProgress = (listen: typeof listener): void => void (listener = listen);

/** Takes words that can begin a line, such as "Counting the cases". */
export const reportProgress = (activity: string): void => listener?.(activity);
