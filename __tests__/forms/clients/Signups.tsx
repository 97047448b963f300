/** The ways of using a form in React that docs/integrations.md describes without an example. */
import { useForm as useConform } from "@conform-to/react/future";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useEffect, useRef } from "react";
import { useForm } from "react-hook-form";
import { defineFields, validameForm } from "../../../src";
import { bindForm } from "../../../src/dom";

interface Values {
  dni: string;
}
interface Props {
  save: (values: Values) => void;
}

const fields = defineFields({ dni: { req: 2, allow: "dni" } });
const signup = validameForm<typeof fields, Values>(fields);

export function WithConform({ save }: Props) {
  const { form, fields } = useConform(signup.schema, {
    onSubmit(event, { value }) {
      event.preventDefault();
      save(value);
    },
  });
  return (
    <form {...form.props}>
      <input name={fields.dni.name} />
      <p role="alert">{fields.dni.errors?.[0]}</p>
    </form>
  );
}

export function WithNamedType({ save }: Props) {
  const { register, handleSubmit, formState } = useForm<Values>({
    resolver: standardSchemaResolver(signup.schema),
  });
  return (
    <form onSubmit={handleSubmit(save)}>
      <input {...register("dni")} />
      <p role="alert">{formState.errors.dni?.message}</p>
    </form>
  );
}

export function WithFormAction({ save }: Props) {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const binding = bindForm(form.current!, signup);
    return () => binding.destroy();
  }, []);
  return (
    <form ref={form} action={(formData) => save(signup.assert(formData))}>
      <input name="dni" />
      <p role="alert" data-error-for="dni" />
    </form>
  );
}
