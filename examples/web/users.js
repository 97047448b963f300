export const TAKEN = {
  es: "Ese usuario ya existe.",
  en: "That user name is taken.",
  ca: "Aquest usuari ja existeix.",
  eu: "Erabiltzaile-izen hori hartuta dago.",
  gl: "Ese usuario xa existe.",
  pt: "Esse nome de utilizador já existe.",
  fr: "Ce nom d'utilisateur est déjà pris.",
  de: "Dieser Benutzername ist vergeben.",
  it: "Questo nome utente è già in uso.",
};

/** Stands in for a request to a server. */
export const isTaken = (user) =>
  new Promise((resolve) => setTimeout(resolve, 600, user === "admin"));
