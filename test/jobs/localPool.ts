import { MessageChannel } from "node:worker_threads";
import { WorkerPool } from "../../src/jobs/pool.ts";
import { serveTasks } from "../../src/jobs/tasks.ts";
import { scenarioOf } from "../../src/model/scenario.ts";
import { DEFAULT_SETTINGS } from "../../src/model/settings.ts";
import type { Study } from "../../src/model/study.ts";

/** The real tasks behind real message channels, on this thread. */
export function localPool(size = 2): WorkerPool {
  return new WorkerPool(() => {
    const { port1, port2 } = new MessageChannel();
    serveTasks(port2 as any);
    return { endpoint: port1 as any, terminate: () => port1.close() };
  }, size);
}

/** Four made-up hours from 08:00, at 80% in 20 s. */
export function smallStudy({ scenario = {}, settings = {}, ...rest }: any = {}): Study {
  const fields = { arrivals: [60, 150, 120, 40], handleTime: 240, targetWait: 20, patience: 180, ...scenario };
  const slots = [...fields.arrivals.keys()];
  return {
    scenario: scenarioOf(fields),
    settings: { ...DEFAULT_SETTINGS, runs: 1000, ...settings },
    calendar: {
      timeOfDay: slots.map((slot) => ((8 + slot) % 24) * 3600),
      day: slots.map((slot) => Math.floor((8 + slot) / 24)),
      dayNames: [],
      timesGiven: true,
    },
    serviceLevel: 0.8,
    ownStaff: null,
    reading: "4 hours from 08:00",
    warnings: [],
    cautions: [],
    ...rest,
  };
}
