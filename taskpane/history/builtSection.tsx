import type { ReactNode } from "react";
import { Notice } from "../parts/notice.tsx";
import { Section } from "../parts/section.tsx";
import { useSharedStyles } from "../parts/styles.ts";
import { useReveal } from "../parts/useReveal.ts";

export interface Built {
  sheetName: string;
  /** What there is to know of its forecast. */
  sentences: string[];
}

export function BuiltSection({ built, onLeave }: { built: Built; onLeave(): void }): ReactNode {
  const shared = useSharedStyles();
  return (
    <Section ref={useReveal(built)} title="Your plan">
      <Notice intent="info" action={{ label: "Go to the plan", onClick: onLeave }}>
        The live plan is on the sheet '{built.sheetName}'. Check its shrinkage and shift types, in the yellow cells. Its
        figures can take a minute or more to fill in.
      </Notice>
      {built.sentences.map((text) => (
        <p key={text} className={shared.text}>
          {text}
        </p>
      ))}
    </Section>
  );
}
