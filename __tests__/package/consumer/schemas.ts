// Other libraries' schemas as fields.
import * as v from "valibot";
import {
  type InputOf,
  type OutputOf,
  defineFields,
  validame,
  validameField,
  validameForm,
} from "validame-ts";
import { bindForm } from "validame-ts/dom";
import * as z from "zod";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(...[verdict]: [verdict: Same<A, B>, value?: A]) => verdict;

const payment = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("card"), months: z.number() }),
  z.object({ kind: z.literal("transfer") }),
]);
const length = v.pipe(
  v.string(),
  v.transform((text) => text.length),
);
interface Tree {
  children: Tree[];
}
const tree: z.ZodType<Tree, Tree> = z.lazy(() => z.object({ children: z.array(tree) }));

export const form = validameForm(
  {
    payment,
    length,
    note: z.string().optional(),
    tree,
    sizes: {
      each: z.enum(["S", "M"]),
      check: (sizes) => same<typeof sizes, ("S" | "M")[]>(true, sizes) && "",
    },
    box: {
      fields: { length },
      check: (box) => box.length.toFixed(),
      transform: (box) => box.length,
    },
    own: validameField({ as: "number", transform: (number) => [number] }).schema,
  },
  { check: ({ length, own }) => length.toFixed() + own.toFixed() },
);
same<
  OutputOf<typeof form>,
  {
    payment: z.output<typeof payment>;
    length: number;
    note?: string;
    tree: Tree;
    sizes: ("S" | "M")[];
    box: number;
    own: number[];
  }
>(true);
same<InputOf<typeof form>["length"], string>(true);
same<InputOf<typeof form>["own"], string | number>(true);

const errors = form({});
export const messages = [errors["payment.months"], errors["tree.children.0.children"]];
// @ts-expect-error -- one value has no path inside it
export const inside = errors["length.0"];

export const field = validameField(length);
same<[InputOf<typeof field>, OutputOf<typeof field>], [string, number]>(true);
export const inline = validameField(z.string().transform((text) => text.length));
same<OutputOf<typeof inline>, number>(true);

// An update hands the schema all that is at its path.
export const update = validameForm({ payment, wrapped: validameField(payment) }, { partial: true });
same<
  OutputOf<typeof update>,
  { payment?: z.output<typeof payment>; wrapped?: z.output<typeof payment> }
>(true);

export const fields = defineFields({ payment, rows: { each: length }, iban: { when: "payment" } });
bindForm(document.forms[0], fields, {
  onValid: ({ payment, rows }) => payment.kind + rows[0].toFixed(),
});
// @ts-expect-error -- a schema needs a field or a form
validame("a", z.string());
