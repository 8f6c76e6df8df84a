/** The slow files that have run. */
export const started: string[] = [];
