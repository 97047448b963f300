/** Whole forms. `through` is the way in which every library is called. */
import { form } from "./values.mjs";

const SIGNUP = {
  rules: `{
    user: { min: 3, max: 20, allow: "a A 1" },
    email: { allow: "email" },
    name: { min: 2, max: 64, allow: "a A _ ñÑ" },
    postalCode: { allow: "postalCodeEs" },
    mobile: { allow: "mobileEs" },
  }`,
  peer: {
    fields: {
      user: { min: 3, max: 20, patterns: [/^[a-zA-Z0-9]*$/] },
      email: { format: "email" },
      name: { min: 2, max: 64, patterns: [/^[a-zA-Z\sáéíóúñÁÉÍÓÚÑ']*$/] },
      postalCode: { patterns: [/^(0[1-9]|[1-4]\d|5[0-2])\d{3}$/] },
      mobile: { patterns: [/^[67]\d{8}$/] },
    },
  },
  make: form,
  isValid: (index) => index % 5 !== 0,
};

export const FORMS = [
  { ...SIGNUP, name: "sign-up form, errors" },
  { ...SIGNUP, name: "sign-up form, Standard Schema", through: "standard" },
  {
    ...SIGNUP,
    name: "sign-up form, assert",
    through: "assert",
    make: () => form(1),
    isValid: () => true,
  },
];
