import { Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { durationText } from "../../src/input/values/durations.ts";
import { defaultText, type Option } from "../../src/input/options/options.ts";
import { isNone, readDeclared } from "../../src/input/options/optionValues.ts";
import { isBlank } from "../../src/input/values/text.ts";
import { targetPercent } from "../../src/report/wording.ts";
import { useSharedStyles } from "../parts/styles.ts";
import { attempt } from "../state/cells.ts";

const useStyles = makeStyles({
  compact: { gridTemplateColumns: "104px minmax(0, 1fr)" },
  message: { gridColumn: "1 / -1" },
  // It still describes its field to a screen reader.
  unseen: { display: "none" },
  meaning: { whiteSpace: "nowrap", fontSize: tokens.fontSizeBase200 },
});

/** An input of a plan or of a history. */
type Declared = Omit<Option, "key" | "type"> & { key: string; type: Option["type"] | "date" | "dates" };

interface Props {
  option: Declared;
  value: string;
  error?: string;
  /** What leaving it blank means, where the forecast has a say. */
  blank?: string;
  /** The label stands beside the field, and the help is left to whoever shows it. */
  compact?: boolean;
  onChange(value: string): void;
  onFocus?(): void;
}

/** How a length or a share was understood, where that is not just what was typed: "300" is "5 min". */
function meaningOf({ type, ...option }: Declared, typed: string): string | undefined {
  if ((type !== "share" && type !== "duration" && type !== "minutes") || isNone(typed)) return undefined;
  const { value } = attempt(() => readDeclared({ ...option, type }, typed, option.label));
  if (isBlank(typed) || typeof value !== "number") return undefined;
  const meaning = type === "share" ? targetPercent(value) : durationText(value);
  return meaning === typed.trim() ? undefined : meaning;
}

function placeholderOf(option: Declared): string {
  const { type, default: usual, blank } = option;
  if (type === "share") return usual === null ? (blank ?? "a percentage") : targetPercent(Number(usual));
  return defaultText(option as Option) ?? blank ?? "seconds, or a time";
}

/** A message that appears while the mouse button is down moves what is under it, and the click is lost. */
function afterAnyClick(act: () => void): void {
  if (document.querySelector(":active")) addEventListener("click", act, { once: true });
  else act();
}

export function OptionField({ option, value, error, blank, compact, onChange, onFocus }: Props): ReactNode {
  const [shared, styles] = [useSharedStyles(), useStyles()];
  // "5 m" is no mistake while it is on its way to "5 min".
  const [isTyping, setTyping] = useState(false);
  const meaning = meaningOf(option, value);
  return (
    <Field
      label={option.label}
      orientation={compact ? "horizontal" : "vertical"}
      className={compact ? styles.compact : undefined}
      hint={{ children: option.help, className: compact ? styles.unseen : undefined }}
      validationMessage={error && !isTyping ? { children: error, className: styles.message } : undefined}
    >
      {option.values ? (
        <Select
          className={shared.control}
          value={value || blank || String(option.default ?? "")}
          onChange={(_, data) => onChange(data.value)}
        >
          {option.default === null && <option value="">Automatic</option>}
          {option.values.map((candidate) => (
            <option key={candidate.value} value={candidate.value}>
              {candidate.label}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          className={shared.control}
          value={value}
          placeholder={blank ?? placeholderOf(option)}
          contentAfter={meaning && { children: meaning, className: styles.meaning }}
          maxLength={100}
          autoComplete="off"
          spellCheck={false}
          onChange={(_, data) => {
            setTyping(true);
            onChange(data.value);
          }}
          onKeyDown={({ key }) => key === "Enter" && setTyping(false)}
          onFocus={onFocus}
          onBlur={() => afterAnyClick(() => setTyping(false))}
        />
      )}
    </Field>
  );
}
