/** One of the values that a choice can take, and its name in the pane. */
export interface Candidate<Value extends string = string> {
  value: Value;
  label: string;
}

/** A remedy: a choice that the user can make, and the values that it could take here. */
export interface Question<Choice extends string = string> {
  choice: Choice;
  candidates: Candidate[];
}

/** What a program may want to know of bad input, so that none has to read the message. */
export interface Fault {
  /** The argument or option to mend, by its name in a formula, where one is to blame. */
  field?: string;
  /** The message without the remedies. */
  reason: string;
  /** An answer to any one of them is a way out. */
  questions: Question[];
  /** The table is a call log, given where a forecast belongs. */
  isLog?: true;
}

/** Input that cannot be used. The message is for the user: it names the cell, argument or flag, and the way out. */
export class InputError extends Error implements Fault {
  override name = "InputError";
  field?: string;
  readonly reason: string;
  readonly questions: Question[];
  readonly isLog?: true;

  constructor(message: string, { field, reason = message, questions = [], isLog }: Partial<Fault> = {}) {
    super(message);
    this.field = field;
    this.reason = reason;
    this.questions = questions;
    if (isLog) this.isLog = isLog;
  }
}

/** Goes by name, so that it also knows one that is on its way from a worker. */
export function isInputError(error: unknown): error is InputError {
  return typeof error === "object" && error !== null && "name" in error && error.name === "InputError";
}

/** Reads one input, and lays any refusal that has no field yet at its door. */
export function blaming<Value>(field: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (isInputError(error)) error.field ??= field;
    throw error;
  }
}

/** An Error loses its own properties between threads, so an `InputError` travels as plain data. */
export const packError = (error: unknown): unknown =>
  isInputError(error) ? { ...error, message: error.message } : error;

export const unpackError = (error: unknown): unknown =>
  isInputError(error) ? new InputError(error.message, error) : error;
