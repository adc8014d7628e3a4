import fc from "fast-check";
import { scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../src/model/settings.ts";
import type { TargetedStudy } from "../../src/model/study.ts";
import { studyFor } from "./support.ts";

const anySlot = fc.record({
  share: fc.constantFrom(0, 0, 0.2, 0.3, 0.5, 0.6, 1, 1, 4),
  isOpen: fc.constantFrom(true, true, true, true, false),
  level: fc.constantFrom(null, 0.6, 0.95),
  shrinkage: fc.constantFrom(0, 0.1, 0.35),
  pace: fc.constantFrom(0.75, 1, 1.3),
});
const sometimes = fc.constantFrom(false, false, true);

/** Forecasts with zeros, bursts and closings, for work that can wait from seconds to a day. */
export const anyStudy = (volumes: number[], mostSlots: number): fc.Arbitrary<TargetedStudy> =>
  fc
    .record({
      slots: fc.array(anySlot, { minLength: 2, maxLength: mostSlots, size: "max" }),
      volume: fc.constantFrom(...volumes),
      slotSeconds: fc.constantFrom(900, 1800, 3600),
      handleTime: fc.constantFrom(120, 300, 600, 2400),
      targetWait: fc.constantFrom(20, 300, 1800, 3600, 7200, 14_400, 86_400),
      patience: fc.constantFrom(Infinity, Infinity, Infinity, 300, 7200, 200_000),
      level: fc.constantFrom(0.7, 0.8, 0.9),
      overtime: fc.constantFrom(900, 900, 0, 3600, Infinity),
      shrinkage: fc.constantFrom(0, 0, 0.05, 0.3),
      isCyclic: sometimes,
      bySlot: fc.record({ open: sometimes, level: sometimes, shrinkage: sometimes, handleTime: sometimes }),
    })
    .map(({ slots, volume, handleTime, level, overtime, shrinkage, isCyclic, bySlot, ...queue }) =>
      studyFor(
        scenarioOf({
          ...queue,
          arrivals: slots.map(({ share, isOpen }) => (bySlot.open && !isOpen ? 0 : share * volume)),
          handleTime: slots.map(({ pace }) => handleTime * (bySlot.handleTime ? pace : 1)),
          start: isCyclic ? "cyclic" : "empty",
        }),
        level,
        {
          ...DEFAULT_SETTINGS,
          runs: 1000,
          overtime,
          shrinkage,
          bySlot: {
            ...(bySlot.open && { open: slots.map((slot) => slot.isOpen) }),
            ...(bySlot.level && { serviceLevel: slots.map((slot) => slot.level) }),
            ...(bySlot.shrinkage && { shrinkage: slots.map((slot) => slot.shrinkage) }),
          },
        },
      ),
    );
