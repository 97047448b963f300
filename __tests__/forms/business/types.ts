/** The output types of each pair. `npm run lint` compiles this under `strict`; nothing runs it. */
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type * as application from "./application";
import type * as booking from "./booking";
import type * as checkout from "./checkout";
import type * as contact from "./contact";
import type * as profile from "./profile";
import type * as search from "./search";
import type * as stock from "./stock";
import type * as survey from "./survey";

type Pair = { ours: StandardSchemaV1; theirs: StandardSchemaV1 };
type Ours<P extends Pair> = StandardSchemaV1.InferOutput<P["ours"]>;
type Theirs<P extends Pair> = StandardSchemaV1.InferOutput<P["theirs"]>;

/** Merges intersections at every depth. It keeps `any`, `readonly` and optional keys. */
type Flat<T> = T extends File ? File : T extends object ? { [K in keyof T]: Flat<T[K]> } : T;
type Same<A, B> =
  (<T>() => T extends Flat<A> ? 1 : 2) extends <T>() => T extends Flat<B> ? 1 : 2 ? true : false;
type Agree<P extends Pair> = Same<Ours<P>, Theirs<P>>;
type Holds<T extends true> = T;
type Fails<T extends false> = T;

export type Control = [
  Fails<Same<{ a?: string }, { a: string | undefined }>>,
  Fails<Same<{ a: ReturnType<typeof JSON.parse> }, { a: string }>>,
];

export type Equal = [
  Holds<Agree<typeof application>>,
  Holds<Agree<typeof booking>>,
  Holds<Agree<typeof contact>>,
  Holds<Agree<typeof profile>>,
  Holds<Agree<typeof search>>,
  Holds<Agree<typeof stock>>,
  Holds<Agree<typeof survey>>,
];

type Order = Ours<typeof checkout>;
type ZodOrder = Theirs<typeof checkout>;
type Payment = {
  kind: "card" | "transfer" | "cash";
  token?: string;
  months?: 1 | 3 | 6;
  iban?: string;
};

/** Ours is wider: `when` makes a key optional where zod has a union, and `terms` is any boolean. */
export type Checkout = [
  Holds<Same<Omit<Order, "payment" | "terms">, Omit<ZodOrder, "payment" | "terms">>>,
  Holds<ZodOrder extends Order ? true : false>,
  Holds<Same<Order["payment"], Payment>>,
  Holds<Same<[Order["terms"], ZodOrder["terms"]], [boolean, true]>>,
];
