import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { OpenWorkbook } from "../../src/hosts/workbook.ts";
import { InputError } from "../../src/model/errors.ts";
import { Notice } from "../parts/notice.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useAction } from "../parts/useAction.ts";
import { placeText, selectedPlace } from "../state/places.ts";
import type { Memory } from "../state/useRemembered.ts";

interface Props {
  workbook: OpenWorkbook;
  memory: Memory;
  problem?: string;
}

/** Picks the table of opening hours and other inputs by slot. */
export function BySlotField({ workbook, memory: { remembered, update }, problem }: Props): ReactNode {
  const shared = useSharedStyles();
  const { isBusy, failure, perform } = useAction();
  const { bySlot: place } = remembered;
  const message = failure?.message ?? problem;
  const take = async (): Promise<void> => {
    const selected = await selectedPlace(workbook);
    if (!selected) throw new InputError("The selection is empty. Select your table by slot, or any one cell in it.");
    update(() => ({ bySlot: selected }));
  };
  return (
    <div role="group" aria-label="Inputs by slot" className={shared.stack}>
      <p className={shared.text}>Inputs by slot{place && `: ${placeText(place)}`}</p>
      {message && <Notice intent="error">{message}</Notice>}
      <div className={shared.row}>
        <Button disabledFocusable={isBusy} onClick={() => perform(take)}>
          Use selected table
        </Button>
        {place && <Button onClick={() => perform(async () => update(() => ({ bySlot: undefined })))}>Remove</Button>}
      </div>
      <p className={shared.note}>
        For opening hours, or inputs that change over the day. Select a table with a row for each slot of one day, and
        any of the columns Start, Open, Service level, Shrinkage, Min staff and Max staff.
      </p>
    </div>
  );
}
