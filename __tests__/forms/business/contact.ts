import * as z from "zod";
import { validameForm } from "../../../src";
import { filled } from "./zodGlue";

export const ours = validameForm({
  email: { as: "string", requiredIf: { phone: null }, trim: true, lowerCase: true, allow: "email" },
  phone: { as: "string", requiredIf: { email: null }, trim: true, allow: "phoneEs" },
  topic: { as: "string", oneOf: ["sales", "support"], default: "sales" },
  message: { trim: true, min: 5, max: 40 },
});

const phone = z
  .string()
  .overwrite((text) => text.replace(/[\s().-]/g, "").replace(/^(\+|00)34/, ""))
  .regex(/^[6-9]\d{8}$/);

export const theirs = z
  .object({
    email: filled(z.string().trim().toLowerCase().pipe(z.email()).optional()),
    phone: filled(phone.optional()),
    topic: filled(z.enum(["sales", "support"]).default("sales")),
    message: z.string().trim().min(5).max(40),
  })
  .superRefine(({ email, phone }, context) => {
    if (email === undefined && phone === undefined)
      for (const name of ["email", "phone"])
        context.addIssue({ code: "custom", path: [name], message: "Give an email or a phone." });
  });
