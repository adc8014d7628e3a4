import { type ReactNode, useState } from "react";
import { dayNumberOf } from "../../src/input/values/dates.ts";
import { forecastSentences } from "../../src/report/history/wording.ts";
import { type Built, BuiltSection } from "./builtSection.tsx";
import { Frame } from "./frame.tsx";
import { planTotal, spreadDraft } from "./pattern.ts";
import { TotalSection } from "./totalSection.tsx";
import type { ViewProps } from "./view.ts";

function today(): number {
  const now = new Date();
  return dayNumberOf(now.getFullYear(), now.getMonth() + 1, now.getDate())!;
}

export function TotalView({ form, inputs, job, visit, addPlan, onLeave }: ViewProps): ReactNode {
  const [built, setBuilt] = useState<Built | null>(null);
  const [hasTried, setTried] = useState(false);
  const { remembered } = form.memory;
  const draft = remembered.history?.total ?? {};
  const build = (): void =>
    job.start(async (steps) => {
      setTried(true);
      const forecast = spreadDraft(draft, inputs, today());
      const sheetName = await addPlan(planTotal(forecast, inputs, remembered.inputs), steps);
      setBuilt({ sheetName, sentences: forecastSentences(forecast) });
    });
  return (
    <Frame job={job} next={{ label: "Build my plan", onClick: build }} visit={visit} onLeave={onLeave}>
      <TotalSection form={form} hasTried={hasTried} />
      {built && <BuiltSection built={built} onLeave={onLeave} />}
    </Frame>
  );
}
