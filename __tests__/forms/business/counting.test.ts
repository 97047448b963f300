import { fc } from "../../support";
import { among, compare, mostly, query, whole } from "./compare";
import * as stock from "./stock";
import * as survey from "./survey";

describe("a survey", () => {
  const answers = { ratings: { price: 4 }, recommend: true, heard: ["ad"] };
  compare(survey, {
    agreed: {
      "a no needs a reason": [{ ...answers, recommend: false, reason: " " }, ["reason"]],
      "a yes may have one": [
        { ...answers, reason: "Quick" },
        { ...answers, reason: "Quick" },
      ],
      "other needs a place": [{ ...answers, heard: ["ad", "other"] }, ["where"]],
      "a left-over place is dropped": [{ ...answers, where: "A fair" }, answers],
      "no answer is not a no": [{ ...answers, recommend: undefined }, ["recommend"]],
      "no box is ticked": [{ ...answers, heard: [] }, ["heard"]],
    },
    differing: {
      "no radio of a group is chosen": [
        query("recommend=yes&heard=ad"),
        ["ratings.price"],
        ["ratings"],
      ],
      "zod reads true as one star": [
        { ...answers, ratings: { price: true } },
        ["ratings.price"],
        { ...answers, ratings: { price: 1 } },
      ],
    },
    crossed: ["reason", "where"],
    bodies: fc.record({
      ratings: fc.record({
        price: mostly(whole(1, 5), 0, 6, 2.5, ""),
        support: mostly(fc.oneof(whole(1, 5), among("", null, undefined)), 6),
      }),
      recommend: mostly(among(true, false, "yes", "no"), "", "maybe", undefined),
      reason: mostly(among("Slow", " Slow ", "", undefined), "x".repeat(61)),
      heard: mostly(fc.subarray(["friend", "ad", "other"]), ["ad", "radio"]),
      where: among("A fair", " A fair ", " ", undefined),
    }),
  });
});

describe("a stock count", () => {
  const sheet = { store: "north", day: "2027-02-01" };
  compare(stock, {
    records: ["counts"],
    agreed: {
      "a blank is not a zero": [
        { ...sheet, counts: { 52: "3", 7: "0", 9: "" } },
        { ...sheet, counts: { 52: 3, 7: 0 } },
      ],
      "ids keep their zeros": [
        { ...sheet, counts: { "007": 1, 7: 2 } },
        { ...sheet, counts: { "007": 1, 7: 2 } },
      ],
      "nothing is counted": [{ ...sheet, counts: { 7: "" } }, ["counts"]],
      "a bad id and a bad count": [{ ...sheet, counts: { x: 1, 7: -1 } }, ["counts.7", "counts.x"]],
      "one id twice": [{ ...sheet, counts: { 7: [1, 2] } }, ["counts.7"]],
    },
    differing: {
      "an undeclared name": [{ ...sheet, counts: { 7: 1 }, stor: "south" }, ["stor"], [""]],
      "zod reads false as none in stock": [
        { ...sheet, counts: { 7: false } },
        ["counts.7"],
        { ...sheet, counts: { 7: 0 } },
      ],
    },
    bodies: fc.record({
      store: mostly(among("north", "south"), "east", undefined),
      day: mostly(among("2027-02-01"), "2027-02-30", ""),
      counts: fc.dictionary(
        fc.nat(99_999).map(String),
        mostly(fc.oneof(whole(0, 5000), whole(0, 3), among("", null)), -1, 1.5, "many"),
        { minKeys: 1, maxKeys: 5 },
      ),
    }),
  });
});
