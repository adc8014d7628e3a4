import type { Sheet } from "../../src/report/sheet.ts";
import type { Form } from "./fields.tsx";
import type { RoomInputs } from "./inputs.ts";
import type { Job, Steps } from "./useJob.ts";
import type { Visit } from "./visit.ts";

/** What the room hands to each of its two views. */
export interface ViewProps {
  form: Form;
  inputs: RoomInputs;
  job: Job;
  visit: Visit;
  /** Adds a planning sheet, turns the rest of the pane to it, and gives its name. */
  addPlan(sheet: Sheet, steps: Steps): Promise<string>;
  onLeave(): void;
}
