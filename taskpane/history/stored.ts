import type { Remembered, RememberedHistory } from "../state/remembered.ts";

const BLANK: RememberedHistory = { place: null, choices: {}, inputs: {}, total: {} };

export const changeHistory = ({ history }: Remembered, change: Partial<RememberedHistory>): Partial<Remembered> => ({
  history: { ...BLANK, ...history, ...change },
});
