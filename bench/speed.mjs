/**
 * Runs every library in turn, several times over, and compares the best times.
 * The argument is the number of rounds, and ONLY a regex for the names of the workloads.
 */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { libraries } from "./libraries.mjs";
import { peers } from "./peers.mjs";
import { printTable } from "./table.mjs";
import { workloads } from "./workloads.mjs";

const ROUNDS = Number(process.argv[2] ?? 3);
const WORST_SHOWN = 5;
const STANDARD_PEERS = ["zod", "valibot"];

const worker = fileURLToPath(new URL("worker.mjs", import.meta.url));
const timeIn = (library) =>
  JSON.parse(
    execFileSync(process.execPath, [worker, library], { stdio: ["ignore", "pipe", "inherit"] }),
  );
const rounds = Array.from({ length: ROUNDS }, () =>
  Object.fromEntries(Object.keys(libraries).map((library) => [library, timeIn(library)])),
);

const bestOf = (library, name) => Math.min(...rounds.map((round) => round[library][name]));

const rows = workloads.map(({ name, isForm }) => {
  const time = (library) => bestOf(library, name);
  const [peer] = Object.keys(peers)
    .filter(time)
    .sort((a, b) => time(a) - time(b));
  const [inline, old, prepared] = ["inline", "4.0.3", "prepared"].map(time);
  return { name, isForm, inline, old, prepared, peer, peerTime: peer ? time(peer) : NaN };
});

const toOld = (row) => row.inline / row.old;
const toPeer = (row) => row.prepared / row.peerTime;
const shown = (ratio) => (Number.isNaN(ratio) ? "" : ratio.toFixed(2));

console.log(
  `Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores. Nanoseconds a call:\n`,
);
printTable(
  ["Workload", "Inline", "4.0.3", "Ratio", "Prepared", "Fastest peer", "Its time", "Ratio"],
  rows.map((row) => [
    row.name,
    row.inline,
    row.old,
    shown(toOld(row)),
    row.prepared,
    row.peer,
    row.peerTime,
    shown(toPeer(row)),
  ]),
);

printTable(
  ["Form, through Standard Schema", "Ours", ...STANDARD_PEERS.flatMap((peer) => [peer, "Ratio"])],
  workloads
    .filter(({ isForm, through }) => isForm && through === "standard")
    .map(({ name }) => {
      const ours = bestOf("prepared", name);
      const theirs = STANDARD_PEERS.map((peer) => bestOf(peer, name));
      return [name, ours, ...theirs.flatMap((time) => [time, shown(ours / time)])];
    }),
);

function summary(title, some, ratioOf) {
  const compared = some.filter(ratioOf).sort((a, b) => ratioOf(b) - ratioOf(a));
  const logs = compared.reduce((sum, row) => sum + Math.log(ratioOf(row)), 0);
  const worst = compared.slice(0, WORST_SHOWN).map((row) => `${shown(ratioOf(row))} ${row.name}`);
  const slower = compared.filter((row) => ratioOf(row) > 1).length;
  return [
    title,
    compared.length,
    shown(Math.exp(logs / compared.length)),
    slower,
    worst.join("; "),
  ];
}

const isOwn = ({ name }) => name.startsWith("own ");
printTable(
  ["Our time ÷ theirs", "Workloads", "Geometric mean", "Slower in", "Worst"],
  [
    summary(
      "Inline, built-ins ÷ 4.0.3",
      rows.filter((row) => !isOwn(row)),
      toOld,
    ),
    summary("Inline, own entries ÷ 4.0.3", rows.filter(isOwn), toOld),
    summary(
      "Prepared field ÷ fastest peer",
      rows.filter((row) => !row.isForm),
      toPeer,
    ),
    summary(
      "Form ÷ fastest peer",
      rows.filter((row) => row.isForm),
      toPeer,
    ),
  ],
);
