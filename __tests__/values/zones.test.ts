/** With `timeZone`, nothing depends on the machine's zone. Temporal gives the expected values. */
import { execFileSync } from "node:child_process";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";
import { ValidameConfigError, validame, validameConfig, validameField } from "../../src";
import { fc } from "../support";
import { pageWith, submitted } from "../support/doors";

function bundle(contents) {
  const stdin = { resolveDir: process.cwd(), contents };
  return buildSync({ stdin, bundle: true, write: false, globalName: "loaded" }).outputFiles[0].text;
}

// The polyfill is an ES module.
const { Temporal } = runInThisContext(
  `(() => {${bundle('export * from "temporal-polyfill"')}; return loaded})()`,
);
const LIBRARY = bundle('export * from "./src"');

/** A process reads its zone once, so each machine is a process. `{ ms }` stands for a `Date`. */
function onMachine(TZ, cases) {
  const program = `${LIBRARY}
    const cases = JSON.parse(${JSON.stringify(JSON.stringify(cases))}, (_, value) => value?.ms ? new Date(value.ms) : value);
    console.log(JSON.stringify(cases.map(({ x, rules, other, ...options }) => {
      const form = loaded.validameForm({ x: rules, other: { as: "date", optional: true } });
      const { valid, value, errors } = form.inspect({ x, other }, { language: "en", ...options });
      return valid ? value.x : errors.x;
    })));`;
  return JSON.parse(String(execFileSync(process.execPath, { input: program, env: { TZ } })));
}

const MACHINES = ["UTC", "Europe/Madrid", "America/Mexico_City", "Pacific/Auckland"];
/** Some have offsets of half an hour, and Santiago and Havana skip a midnight. */
const ZONES = [
  ...MACHINES,
  "America/New_York",
  "Asia/Tokyo",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "America/St_Johns",
  "America/Santiago",
  "America/Havana",
];
const NO_SUCH_TIME = "That time doesn't exist.";

/** Near a change of the clocks, or near midnight in UTC. */
const moments = fc
  .record({
    timeZone: fc.constantFrom(...ZONES),
    day: fc.nat(3000),
    nearChange: fc.boolean(),
    quarters: fc.oneof(
      fc.integer({ min: -6, max: 6 }),
      fc.integer({ min: -96, max: 96 }),
      fc.constant(0),
    ),
  })
  .map(({ timeZone, day, nearChange, quarters }) => {
    const start = Temporal.Instant.from("2020-01-01T00:00Z")
      .add({ hours: 24 * day })
      .toZonedDateTimeISO(timeZone);
    const centre = (nearChange && start.getTimeZoneTransition("next")) || start;
    const step = { minutes: 15 * quarters };
    return { timeZone, zoned: centre.add(step), wall: centre.toPlainDateTime().add(step) };
  });

function casesAt({ timeZone, zoned, wall }) {
  const json = (moment) => new Date(moment.epochMilliseconds).toJSON();
  const minutes = (plain) => plain.toString({ smallestUnit: "minute" });
  const now = { ms: zoned.epochMilliseconds };
  const today = zoned.toPlainDate();
  const [yesterday, tomorrow] = [-1, 1].map((days) => `${today.add({ days })}`);
  const earlier = wall.toZonedDateTime(timeZone, { disambiguation: "earlier" });
  const isReal = earlier.toPlainDateTime().equals(wall);
  const inputDay = json(zoned).endsWith("T00:00:00.000Z") ? json(zoned).slice(0, 10) : `${today}`;
  const birth = today.subtract({ years: 20 });
  const before = json(zoned.subtract({ minutes: 1 }));
  const shown = minutes(zoned.toPlainDateTime()).replace("T", " ");
  const withOffset = zoned.toString({ timeZoneName: "never" });
  return [
    [minutes(wall), { as: "date" }, isReal ? json(earlier) : NO_SUCH_TIME],
    [
      `${wall}.250`,
      { as: "date" },
      isReal ? json(earlier.add({ milliseconds: 250 })) : NO_SUCH_TIME,
    ],
    [`${today}`, { as: "date" }, json(zoned.startOfDay())],
    ["", { as: "date", default: "today" }, json(zoned.startOfDay())],
    ["", { as: "isoDate", default: "today" }, `${today}`],
    [`${today}`, { as: "isoDate", minDate: "today", maxDate: "today" }, `${today}`],
    [`${today}`, { past: true }, "It must be a date before today."],
    [tomorrow, { future: true }, tomorrow],
    [`${birth}`, { minAge: 20 }, `${birth}`],
    [`${birth.add({ days: 1 })}`, { minAge: 20 }, "The minimum age is 20 years."],
    [now, { as: "isoDate" }, inputDay],
    [json(zoned), { as: "isoDate" }, inputDay],
    [withOffset, { as: "isoDate" }, `${today}`],
    [withOffset, { as: "date", after: yesterday, before: tomorrow }, json(zoned)],
    [now, { as: "date", after: yesterday, before: tomorrow }, json(zoned)],
    [before, { as: "date", minDate: now }, `It can't be before ${shown}.`],
    [before, { as: "date", before: "now" }, before],
    [
      `${today}`,
      { as: "isoDate", minDate: { field: "other" }, maxDate: { field: "other" } },
      `${today}`,
    ],
    [shown.slice(11), { date: "HH:mm", minDate: "now", maxDate: "now" }, shown.slice(11)],
    [json(zoned).slice(0, 16) + "Z", { as: "date", date: "yyyy-MM-dd'T'HH:mm'Z'" }, json(zoned)],
  ].map(([x, rules, expected]) => ({ x, rules, other: now, timeZone, now, expected }));
}

/** A quarter of an hour into each zone's next two changes, of which one skips and one repeats. */
const changes = ZONES.flatMap((timeZone) =>
  ["2027-01-01T00:00Z", "2027-07-01T00:00Z"].flatMap((start) => {
    const change = Temporal.Instant.from(start)
      .toZonedDateTimeISO(timeZone)
      .getTimeZoneTransition("next");
    const wall = change?.subtract({ minutes: 1 }).toPlainDateTime().add({ minutes: 16 });
    return change ? { timeZone, zoned: change.add({ minutes: 15 }), wall } : [];
  }),
);
const generated = [...changes, ...fc.sample(moments, 120)].flatMap(casesAt);

test("the cases have times that the clocks skip", () => {
  expect(generated.filter(({ expected }) => expected === NO_SUCH_TIME).length).toBeGreaterThan(4);
});

test.each(MACHINES)("a machine in %s gives what Temporal does", (machine) => {
  const results = onMachine(machine, generated);
  const wrong = generated
    .map((each, index) => ({ ...each, got: results[index] }))
    .filter(({ got, expected }) => got !== expected);
  expect(wrong.slice(0, 3)).toEqual([]);
});

test.each([
  [
    "America/Mexico_City",
    "2027-02-01T18:00:00-06:00",
    { as: "date", maxDate: "2027-02-01" },
    "2027-02-02T00:00:00.000Z",
  ],
  [
    "America/Mexico_City",
    "2027-02-01T18:00",
    { as: "date", maxDate: "2027-02-01" },
    "2027-02-02T00:00:00.000Z",
  ],
  [
    "America/Mexico_City",
    "2027-02-02T00:00Z",
    { as: "date", minDate: "2027-02-02" },
    "2027-02-02T00:00:00.000Z",
  ],
  [
    "America/New_York",
    "2027-01-01T10:00",
    { as: "date", minDate: "2027-02-01T00:00Z" },
    "It can't be before 2027-01-31 19:00.",
  ],
  [
    "America/New_York",
    "2027-01-01",
    { as: "date", minDate: "2027-02-01T00:00Z" },
    "It can't be before 2027-02-01.",
  ],
  ["Europe/Madrid", "2027-03-28T02:30", { as: "date" }, NO_SUCH_TIME],
  ["Europe/Madrid", "2027-10-31T02:30", { as: "date" }, "2027-10-31T00:30:00.000Z"],
  [
    "Europe/Madrid",
    "2027-01-31T23:00:00.000Z",
    { as: "isoDate" },
    "It has a time of day: give the date alone.",
  ],
  ["Pacific/Apia", "2011-12-30", { as: "date" }, "That date doesn't exist."],
  ["UTC", "2027-02-01t10:00+0100", { as: "date" }, "2027-02-01T09:00:00.000Z"],
  ["UTC", "2027-02-01 10:00:00+01", { as: "date" }, "2027-02-01T09:00:00.000Z"],
  ["UTC", "2027-02-01T10:00z", { as: "date" }, "2027-02-01T10:00:00.000Z"],
  ["UTC", "2027-02-01T25:00", { as: "date" }, NO_SUCH_TIME],
  ["UTC", "01/02/2027 10:61", { date: "dd/MM/yyyy HH:mm" }, NO_SUCH_TIME],
  ["UTC", { ms: Date.UTC(2027, 1, 1) }, { as: "isoDate", date: "yyyy-dd-MM" }, "2027-02-01"],
  ["UTC", "0020-05-04", { as: "isoDate" }, "That date is too long ago: check the year."],
  [
    "UTC",
    "0999-05-04",
    { as: "date", maxDate: "today" },
    "That date is too long ago: check the year.",
  ],
  ["UTC", "0020-05-04", { as: "isoDate", minDate: "0001-01-01" }, "0020-05-04"],
])("with no timeZone, a machine in %s reads %j under %j as %j", (machine, x, rules, expected) => {
  expect(onMachine(machine, [{ x, rules }])).toEqual([expected]);
});

test("an unknown zone throws, whatever the rules", async () => {
  const options = { timeZone: "Europe/Madird" };
  expect(() => validame("a", { req: 2 }, options)).toThrow(ValidameConfigError);
  const field = validameField({});
  field("a");
  expect(() => field("a", options)).toThrow("Madird");
  await expect(submitted(pageWith(""), {}, options)).rejects.toThrow("Madird");
});

test("the config, a page and a user's rule have the zone too", async () => {
  const page = pageWith('<input name="at" value="2027-02-02T09:30">');
  const at = new Date("2027-02-02T00:30Z");
  expect(await submitted(page, { at: { as: "date" } }, { timeZone: "Asia/Tokyo" })).toEqual({
    value: { at },
  });
  validameConfig.rules.zone = { fnc: (_value, _argument, config) => config.timeZone, messages: {} };
  expect(validame("", { zone: 1 }, { timeZone: "Asia/Seoul" })).toBe("Asia/Seoul");
  validameConfig.timeZone = "Asia/Tokyo";
  expect(validameField({ as: "date" }).assert("2027-02-02T09:30")).toEqual(at);
});
