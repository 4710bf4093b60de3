/** One row cannot be imported. The others go on. */
export class RowProblem extends Error {}

/** The file cannot be read any further. */
export class FileProblem extends Error {}

export const MAX_ROW_LENGTH = 256 * 1024;
