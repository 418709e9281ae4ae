/** Why a row of the sweep loses. The first pattern that fits its name counts. */
export const CAUSES: [names: RegExp, cause: string][] = [];
