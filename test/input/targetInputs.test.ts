import { staff } from "../../src/index.ts";

const QUEUE = { arrivals: [20, 40], slotMinutes: 30, handleTime: 180, targetWait: 20, patience: 300 };
const DAY = { levelOver: "day" };

test.each<[string, string, object, object?]>([
  ["levelOver", "method", { ...DAY, method: "formula" }],
  ["maxAsa", "method", { maxAsa: 30, method: "formula" }],
  ["maxAbandoned", "method", { maxAbandoned: 0.05, method: "formula" }],
  ["staffHours", "method", { staffHours: 10, method: "formula" }],
  ["maxAbandoned", "method", { maxAbandoned: 0.05, method: "erlang-c" }],
  ["maxAbandoned", "patience", { maxAbandoned: 0.05 }, { patience: undefined }],
  ["serviceLevel", "maxAsa", {}, { serviceLevel: "none" }],
  ["slotFloor", "levelOver", { slotFloor: 0.6 }],
  ["slotFloor", "serviceLevel", { ...DAY, slotFloor: 0.9 }],
  ["rounding", "staffHours", { staffHours: 10, rounding: "down" }],
  ["rounding", "confidence", { ...DAY, confidence: 0.9, rounding: "nearest" }],
  ["confidence", "levelOver", { confidence: 0.9 }],
  ["confidence", "levelOver", { levelOver: "range", confidence: 0.9 }],
  ["confidence", "method", { ...DAY, confidence: 0.9, method: "erlang-a" }],
  ["confidence", "serviceLevel", { ...DAY, confidence: 0.9, maxAsa: 30 }, { serviceLevel: "none" }],
  ["staffHours", "minStaff", { staffHours: 2, minStaff: 5 }],
  ["minStaff", "maxStaff", { minStaff: 5, maxStaff: 4 }],
])("%s is refused beside %s, by both names: %j", (one, other, options, changes = {}) => {
  const plan = () => staff({ ...QUEUE, serviceLevel: 0.8, options, ...changes } as any);
  expect(plan).toThrow(one);
  expect(plan).toThrow(other);
});

test.each([10.5, "10.5h", "10.5 hours", "10:30", "10 h 30 min"])("a budget of %s is spent", (staffHours) => {
  const [first, second] = staff({ ...QUEUE, arrivals: [60, 90], serviceLevel: 0.8, options: { staffHours } } as any);
  expect(first + second).toBe(21);
});

test("a budget in days is refused, since a working day is not 24 hours", () => {
  expect(() => staff({ ...QUEUE, serviceLevel: 0.8, options: { staffHours: "2 days" } } as any)).toThrow("staffHours");
});

test("a missing level beside a cap is asked for, with the way to do without", () => {
  expect(() => staff({ ...QUEUE, options: { maxAsa: 20 } } as any)).toThrow("none to plan for maxAsa alone");
});
