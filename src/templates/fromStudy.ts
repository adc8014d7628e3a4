import { chainCanJudge } from "../evaluation/chain/scope.ts";
import type { Forecast } from "../input/forecast/forecastTypes.ts";
import type { Inputs } from "../input/options/options.ts";
import { isBlank } from "../input/values/text.ts";
import type { ShiftType } from "../model/shifts.ts";
import type { TargetedStudy } from "../model/study.ts";
import type { PlanContent } from "./content.ts";
import { writeStarts } from "./starts.ts";
import { suggestShiftTypes } from "./usualShifts.ts";

/** A study, with what it no longer shows of the cells and the inputs that it was made from. */
export interface PlanSource {
  study: TargetedStudy;
  /** Its arrivals still hold those of closed slots, and may be an hourly rate. */
  forecast: Pick<Forecast, "arrivals" | "hourlyRate"> & Partial<Pick<Forecast, "warnings">>;
  inputs: Inputs;
  /** Such as "Forecast!A1:C35". */
  place: string;
  shiftTypes?: ShiftType[];
  date1904?: boolean;
}

const NO_TIMES = " It has no times, so its slots start at 00:00 here.";

/** The content of a sheet whose formulas plan just what the study does. */
export function describePlan({ study, forecast, inputs, place, shiftTypes, date1904 }: PlanSource): PlanContent {
  const { scenario, calendar } = study;
  const { handleTime } = scenario;
  const isRate = forecast.hourlyRate && isBlank(inputs.arrivalsPer);
  return {
    title: "Plan",
    origin: `The forecast is a copy of ${place}, and does not follow changes there.${calendar.timesGiven ? "" : NO_TIMES}`,
    warnings: forecast.warnings,
    serviceLevel: study.serviceLevel,
    targetWait: scenario.targetWait,
    patience: scenario.patience,
    options: { ...inputs, ...(isRate && { arrivalsPer: "hour" }) },
    shiftTypes: shiftTypes ?? suggestShiftTypes(study),
    starts: writeStarts(study, date1904),
    arrivals: forecast.arrivals ?? scenario.arrivals,
    handleTime: handleTime.every((seconds) => seconds === handleTime[0]) ? handleTime[0] : handleTime,
    roster: study.ownStaff,
    bySlot: study.settings.bySlot,
    isSimulated: !chainCanJudge(scenario) || study.settings.confidence !== null,
  };
}
