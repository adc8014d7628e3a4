// Made-up files for each cause of a misreading, as other phone systems and planners would write them.
import { clock, lines } from "./support.ts";

export const CALLS = [52, 81, 120, 143, 131, 97, 74, 60];
export const AHT = [301, 288, 315, 322, 309, 295, 284, 299];
export const PERCENT = [7, 11, 16, 19, 17, 13, 9, 8];

export const at = (slot) => clock(540 + 30 * slot);
const mmss = (seconds, mark = ":") => `${Math.floor(seconds / 60)}${mark}${String(seconds % 60).padStart(2, "0")}`;
const rows = (cells, separator = ",") =>
  CALLS.map((calls, slot) => cells(at(slot), calls, AHT[slot], slot).join(separator));
/** `cells` gets a slot's time, calls, AHT and number. */
export const file = (header, cells) => lines(header, rows(cells, header.includes(";") ? ";" : ","));

const part = (divisor) => CALLS.map((calls) => Math.floor(calls / divisor));
const sharesOf = (volume) => PERCENT.map((percent) => (percent * volume) / 100);
const anyTime = { handleTime: null };

/** What each reads as. Unless it says otherwise, that is CALLS and AHT from 09:00. */
// prettier-ignore
export const READ = {
  "a range of weekdays": [file("Uhrzeit;Mo-Do;Fr", (t, c) => [t, c, c >> 1]), { ...anyTime, arrivals: [...CALLS, ...part(2)], warning: /one day.*'Mo-Do'/ }],
  "days that are no weekdays, and a total": [file("Interval,Weekdays,Saturday,Bank holiday,Total", (t, c) => [t, c, c >> 1, c >> 2, c + (c >> 1) + (c >> 2)]), { ...anyTime, arrivals: [...CALLS, ...part(2), ...part(4)], warning: /'Weekdays' and 'Bank holiday'/ }],
  "a range and weekdays, last first": [file("Time,Sun,Sat,Mon-Fri", (t, c) => [t, c >> 2, c >> 1, c]), { ...anyTime, arrivals: [...CALLS, ...part(2), ...part(4)], warning: /'Mon-Fri'/ }],
  "two weekdays, last first": [file("Time,Tue,Mon", (t, c) => [t, c >> 1, c]), { ...anyTime, arrivals: [...CALLS, ...part(2)] }],
  "a misspelt day between others": [file("Time,Tues,Weds,Thurs", (t, c) => [t, c, c, c]), { ...anyTime, arrivals: [...CALLS, ...CALLS, ...CALLS], warning: /'Weds'/ }],
  "last year's figures beside dates": [file("Time,2026-03-02,2026-03-03,Prior", (t, c) => [t, c, c, c >> 1]), { ...anyTime, arrivals: [...CALLS, ...CALLS], warning: /^Left out.*'Prior'/ }],
  "a column that may be more arrivals": [file("Time,Calls,Webshop,AHT", (t, c, h) => [t, c, c >> 1, h]), { warning: /'Webshop'.*Calls\+Webshop/ }],
  "a count and a total that is not headed so": [file("Interval,Offered,Handle,Handle Time", (t, c, h) => [t, c, c - 3, (c - 3) * h]), {}],
  "a total over two columns of answered": [file("Start,Received,Answered in 20s,Answered,Total handling time", (t, c, h) => [t, c, c - 20, c - 3, (c - 3) * h]), {}],
  "a total over those who did not give up": [file("Start,Offered,Abandoned,Total handle time", (t, c, h) => [t, c, 4, (c - 4) * h]), {}],
  "a total that does not bear out the average": [file("Start,Offered,AHT,Total handle time", (t, c, h) => [t, c, h, 2 * c * h]), { warning: /is 2 times 'AHT'/ }],
  "about as many calls as seconds": [file("Time,Calls,Handle time", (t, c, h) => [t, h + 10, h]), { arrivals: AHT.map((h) => h + 10) }],
  "totals in milliseconds": [file("Interval,nOffered,nHandle,tHandle", (t, c, h) => [t, c, c - 3, (c - 3) * h * 1000]), { warning: /milliseconds/ }],
  "averages in milliseconds": [file("Zeit;Anrufe;Bearbeitungszeit", (t, c, h) => [t, c, h * 1000]), { warning: /milliseconds/ }],
  "shares of 100 right under their volume": [file("Anrufe pro Tag;2.000\nZeit;Anteil;AHT", (t, c, h, i) => [t, PERCENT[i], h]), { arrivals: sharesOf(2000) }],
  "shares with their volume at the side": [file("Time,Profile,AHT,,Calls per day", (t, c, h, i) => [t, PERCENT[i] / 100, h, "", i ? "" : 1500]), { arrivals: sharesOf(1500) }],
  "percentages with their volume in a title": [file("Volumen diario: 1200\n\nHora;Reparto (%);TMO;Nivel de servicio", (t, c, h, i) => [t, `${PERCENT[i]}%`, h, "80%"]), { arrivals: sharesOf(1200) }],
  "days of shares, each with its volume": [file("Time,Mon,Tue\nDaily volume,1000,2000", (t, c, h, i) => [t, PERCENT[i] / 100, PERCENT[i] / 100]), { ...anyTime, arrivals: [...sharesOf(1000), ...sharesOf(2000)] }],
  "shares beside the calls that they give": [file("Daily volume,1000\n\nTime,% of day,Calls,AHT", (t, c, h, i) => [t, `${PERCENT[i]}%`, PERCENT[i] * 10, h]), { arrivals: sharesOf(1000) }],
  "shares with a slot left out": [file("Daily volume,1000\n\nTime,Profile,AHT", (t, c, h, i) => [t, i < 7 ? PERCENT[i] / 100 : 0, h]), { arrivals: sharesOf(1000).with(7, 0), warning: /miss 100% by 8%/ }],
  "totals with a mark between thousands": [file("Time,Offered,Handle,Total Handle", (t, c, h) => [t, c, c - 3, `"${((c - 3) * h).toLocaleString("en")}"`]), {}],
  "calls that add up to 100": [file("Time,Volume,AHT", (t, c, h, i) => [t, PERCENT[i], h]), { arrivals: PERCENT, warning: /add up to 100/ }],
  "the AHT of chats beside calls": [file("Time,Calls Offered,Chat AHT,Call Duration", (t, c, h) => [t, c, 600, h]), {}],
  "the AHT of outbound calls": [file("Heure;Appels entrants;Appels sortants;DMT sortants;DMT entrants", (t, c, h) => [t, c, 4, 80, h]), {}],
  "the AHT of other work": [file("Time,Calls,Back office items,Back office AHT,Talk time", (t, c, h, i) => [t, c, 4 + (i % 3), 480, h]), { warning: /talk time/ }],
  "two queues, with handle times unnamed": [file("Time,Calls EN,Calls FR,AHT FR,AHT EN", (t, c, h) => [t, c / 4, (3 * c) / 4, h + 10, h - 30]), { choices: { arrivalsColumn: "B+C" } }],
  "two queues, named in the other order": [file("Zeit;Anrufe Technik;Anrufe Vertrieb;AHT Vertrieb;AHT Technik", (t, c, h) => [t, c / 4, (3 * c) / 4, h + 10, h - 30]), { choices: { arrivalsColumn: "B+C", handleTimeColumn: "D+E" } }],
  "two queues under the same headers": [file("Time,Calls,AHT,Calls,AHT", (t, c, h) => [t, c / 4, h - 30, (3 * c) / 4, h + 10]), { choices: { arrivalsColumn: "B+D" } }],
  "two parts of one queue": [file("Time,Answered,Abandoned,Talk,Wrap", (t, c, h) => [t, c - 2, 2, h - 30, 30]), { choices: { arrivalsColumn: "B+C", handleTimeColumn: "D+E" } }],
  "the end before the start": [file("Slut;Från;Samtal;AHT", (t, c, h, i) => [at(i + 1), t, c, h]), {}],
  "starts and ends on two clocks": [file("start,end,site_start,site_end,Calls,AHT", (t, c, h, i) => [`2026-03-02T${at(i + 4)}:00Z`, `2026-03-02T${at(i + 5)}:00Z`, t, at(i + 1), c, h]), {}],
  "a slot in which all gave up": [file("Zeit;Angeboten;Aufgelegt;AHT", (t, c, h, i) => (i ? [t, c, 2, 300] : [t, c, c, ""])), { handleTime: AHT.map(() => 300) }],
  "a slot with 100% abandoned": [file("Time,Calls,Abandon %,AHT", (t, c, h, i) => (i ? [t, c, "2%", 300] : [t, c, "100%", 0])), { handleTime: AHT.map(() => 300) }],
  "two calls and no AHT": [file("Time,Calls,AHT", (t, c, h, i) => (i ? [t, c, 300] : [t, 2, "N/A"])), { arrivals: CALLS.with(0, 2), handleTime: AHT.map(() => 300) }],
  "year, month and day as numbers, newest first": [lines("Jahr,Monat,Tag,Zeit,Anrufe", rows((t, c) => [2027, 1, 1, t, c >> 1]), rows((t, c) => [2026, 12, 31, t, c])), { ...anyTime, arrivals: [...CALLS, ...part(2)] }],
  "a merged day before its month": [lines("Día,Mes,Hora,Llamadas", ["marzo", "abril"].flatMap((month) => rows((t, c, h, i) => [i ? "" : 1, i ? "" : month, t, c]))), { ...anyTime, arrivals: [...CALLS, ...CALLS] }],
  "durations from .NET": [file("Time,Calls,AHT", (t, c, h) => [t, c, `0.00:0${mmss(h)}`]), {}],
  "durations from a database": [file("Time,Calls,AHT", (t, c, h) => [t, c, `+00 00:0${mmss(h)}.000000`]), {}],
  "ISO durations": [file("Time,Calls,AHT", (t, c, h) => [t, c, `P0DT0H${mmss(h, "M")}S`]), {}],
  "durations on Excel's day 0": [file("Time,Calls,AHT", (t, c, h) => [t, c, `1899-12-30 00:0${mmss(h)}`]), {}],
  "minutes, a comma and seconds": [file("Zeit;Anrufe;AHT (Min,Sek)", (t, c, h) => [t, c, mmss(h, ",")]), {}],
  "dotted minutes and seconds, by choice": [file("Time,Calls,AHT", (t, c, h) => [t, c, mmss(h, ".")]), { choices: { handleTimeUnit: "mm:ss" } }],
  "a handle time without wrap-up": [file("Zeit;Anrufe;Bearbeitungszeit ohne Nachbearbeitung;Nachbearbeitung", (t, c, h) => [t, c, h - 35, 35]), {}],
  "a handle time without a column's namesake": [file("Hora;Llamadas;TMO sin postllamada;Postllamada", (t, c, h) => [t, c, h - 35, 35]), {}],
  "a handle time with wrap-up": [file("Time,Calls,AHT incl. ACW,ACW", (t, c, h) => [t, c, h, 35]), {}],
};

/** Each is refused, and its first remedy then gives CALLS and AHT. */
// prettier-ignore
export const MENDED = {
  "a count of calls handled beside talk and wrap-up": file("Interval,Offered,Handle,Avg Talk,Avg ACW", (t, c, h) => [t, c, c - 3, h - 40, 40]),
  "a count of holds beside their time": file("Time,Calls,Talk Time,Hold,Hold Time,Wrap Time", (t, c, h, i) => [t, c, h - 50, [3, 9, 1, 4, 12, 2, 8, 5][i], 20, 30]),
  "a count of holds alone": file("Time,Calls,Avg Talk,Avg Wrap,Hold", (t, c, h) => [t, c, h - 30, 30, c >> 2]),
  "milliseconds headed as seconds": file("Time,Calls,AHT (s)", (t, c, h) => [t, c, h * 1000]),
  "seconds headed as minutes": file("Time,Calls,AHT (min)", (t, c, h) => [t, c, h]),
  "an AHT that is only talk": file("Time,Calls,Avg Talk,AHT,ACW", (t, c, h) => [t, c, h - 35, h - 35, 35]),
  "an AHT of talk and hold": file("Time,Calls,Handle time (talk + hold),Wrap", (t, c, h) => [t, c, h - 35, 35]),
  "a call's duration beside wrap-up": file("Time,Calls,Avg call duration,Wrap-up", (t, c, h) => [t, c, h - 35, 35]),
  "wrap-up under an unknown header": file("Heure;Appels;DMC;Post-appel", (t, c, h) => [t, c, h - 35, 35]),
  "totals of talk and wrap-up": file("Time,Offered,Answered,Total Talk,Total ACW", (t, c, h) => [t, c, c - 2, (h - 20) * (c - 2), 20 * (c - 2)]),
  "talk with hold, and wrap-up": file("Time,Calls,Talk + Hold,Hold,ACW", (t, c, h) => [t, c, h - 20, 15, 20]),
  "two clocks": file("Site time,Server time,Calls,AHT", (t, c, h, i) => [t, at(i + 6), c, h]),
};

/** Each is refused, with no remedy but what the pattern shows. */
// prettier-ignore
export const REFUSED = {
  "only a count": [file("Interval,Offered,Handle", (t, c) => [t, c, c - 3]), /no column headed as handle time.* as --handle-time\.$/],
  "only the AHT of callbacks": [file("Time,Offered,Callbacks,Callback AHT", (t, c) => [t, c, 4, 80]), /'Callback AHT' is about other work.* as --handle-time\.$/],
  "an average and a total to add": [file("Time,Calls,Avg Talk,Hold Time", (t, c, h) => [t, c, h, 20 * c]), /as --handle-time\.$/],
  "shares of no volume": [file("Time,Volume,AHT", (t, c, h, i) => [t, PERCENT[i] / 100, h]), /add up to 1,.* as --daily-volume\.$/],
  "shares under a month's volume": [file("Monthly volume,30000\n\nTime,Share of calls,AHT", (t, c, h, i) => [t, `${PERCENT[i]}%`, h]), / as --daily-volume\.$/],
  "shares over a total of their AHTs": [`${file("Time,% of day,AHT", (t, c, h, i) => [t, `${PERCENT[i]}%`, h])}\nTotal,,2413`, / as --daily-volume\.$/],
  "no arrivals at all": [file("Time,Service level,AHT,Agents", (t, c, h, i) => [t, "80%", h, 5 + (i % 3)]), /'arrivals'\.$/],
  "short times": [file("Time,Calls,AHT", (t, c, h) => [t, c, (h / 60).toFixed(2)]), /Use --handle-time-unit minutes\.$/],
  "a log to the minute": [file("Datum;Uhrzeit;Rufnummer;Dauer", (t, c, h, i) => ["02.03.2026", clock(480 + [1, 3, 3, 8, 14, 21, 22, 37][i]), `030123${c}`, mmss(h)]), /^This is a call log.*'Uhrzeit'/],
  "a log of patients": [file("Patient,Arrived,Triage,Left", (t, c, h, i) => [`P${i}`, `3/2/2026 ${8 + i}:${10 + (c % 47)}`, (i % 3) + 1, `3/2/2026 ${11 + i}:${10 + (h % 47)}`]), /^This is a call log.*'Arrived'/],
  "a log with only each call's slot": [file("Interval,Call ID,Agent,Handle time", (t, c, h, i) => [at(i >> 2), 5000 + i, "A", h]), /^This is a call log/],
};
