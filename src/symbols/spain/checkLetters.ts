/** The letter of each remainder mod 23, in a DNI, an NIE and a CUPS. */
export const CHECK_LETTERS = "TRWAGMYFPDXBNJZSQVHLCKE";
