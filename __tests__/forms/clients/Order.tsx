// Compiled under `strict` by `npm run lint`, and rendered by `nested.test.ts`.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useFieldArray, useForm } from "react-hook-form";
import { validameForm } from "../../../src";

const order = validameForm({
  terms: { as: "boolean", req: 2 },
  tip: { optional: true, as: "number" },
  receipt: { optional: true, file: { accept: ".pdf" } },
  lines: { minItems: 1, each: { fields: { price: { as: "number", above: 0 } } } },
});

type Saved = { terms: boolean; tip?: number; receipt?: File; lines: { price: number }[] };

export function Order({ save }: { save: (values: Saved) => void }) {
  const { register, control, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(order),
    defaultValues: { lines: [{ price: "1.234,50" }] },
  });
  const { fields, append } = useFieldArray({ control, name: "lines" });
  return (
    <form onSubmit={handleSubmit((values) => save(values))}>
      <input type="checkbox" {...register("terms")} />
      <output>{formState.errors.terms?.message}</output>
      <input type="number" {...register("tip", { valueAsNumber: true })} />
      <input type="file" {...register("receipt")} />
      {fields.map(({ id }, index) => (
        <p key={id}>
          <input {...register(`lines.${index}.price`)} />
          <output>{formState.errors.lines?.[index]?.price?.message}</output>
        </p>
      ))}
      <button type="button" onClick={() => append({ price: "" })} />
    </form>
  );
}
