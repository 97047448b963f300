import { isTaken, TAKEN } from "./users.js";

export const fields = {
  name: { trim: true, req: 2, max: 80, allow: "name" },
  taxId: { req: 2, allow: "nif" },
  email: { trim: true, req: 2, allow: "email" },
  mobile: { req: 2, allow: "mobileEs" },
  postalCode: { req: 2, allow: "postalCodeEs" },
  birthDate: { as: "isoDate", date: "dd/MM/yyyy", minAge: 18 },
  iban: { req: 2, allow: "iban" },
  user: {
    trim: true,
    req: 2,
    min: 3,
    max: 20,
    allow: "a 1 [._]",
    check: async (user) => (await isTaken(user)) && TAKEN,
  },
  password: { req: 2, min: 8, password: [1, 1, 1] },
  repeat: { req: 2, sameAs: "password" },
};
