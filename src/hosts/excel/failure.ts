import { isInputError } from "../../model/errors.ts";

const EXPLANATIONS: Record<string, string> = {
  InvalidOperationInCellEditMode: "Excel is editing a cell. Press Enter or Esc, then try again.",
  InvalidSelection: "Select one block of cells, or one cell in your table, then try again.",
  ResponsePayloadSizeLimitExceeded: "That is more than Excel can hand over. Select only the columns of the forecast.",
  AccessDenied: "This workbook is protected or read-only. Allow editing, then try again.",
};

/** What Office.js threw, as an error whose message a user can act on. `attempt` is such as "write the sheets". */
export function explained(error: unknown, attempt: string, aftermath = ""): Error {
  if (isInputError(error)) return error;
  const { code = "", message = String(error) } = error as { code?: string; message?: string };
  const explanation = EXPLANATIONS[code] ?? `Excel could not ${attempt} (${message.replace(/\.$/, "")}). Try again.`;
  return new Error(`${explanation} ${aftermath}`.trim(), { cause: error });
}
