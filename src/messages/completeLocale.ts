/** The keys that a whole language must have. Programs are compiled against it, so it never grows. */

type Entries<Names extends string, Keys extends string> = Record<Names, Record<Keys, string>>;

type RequiredSentences = {
  language: string;
  messages: Record<
    | "notText"
    | "tooLong"
    | "invalid"
    | "strict"
    | "spaces"
    | "useComma"
    | "usePoint"
    | "characters"
    | "unchecked",
    string
  >;
  rules: Entries<
    | "req"
    | "min"
    | "max"
    | "minMax"
    | "failWith"
    | "notBlank"
    | "contain"
    | "oneOf"
    | "equals"
    | "sameAs"
    | "match"
    | "notMatch"
    | "mask"
    | "startsWith"
    | "endsWith"
    | "minWords"
    | "maxWords"
    | "singleSpaces"
    | "capitalized"
    | "maxRepeat"
    | "noSequence",
    "error"
  > &
    Entries<"allow" | "allowOr", "and" | "itsOnlyAllowed"> &
    Entries<"password", "lower" | "number" | "special" | "upper"> &
    Entries<"disallow", "and" | "notAllowed"> &
    Entries<"includes", "after" | "at" | "before" | "distance" | "error" | "fromEnd" | "max"> &
    Entries<"minValue" | "maxValue", "ambiguous" | "error" | "invalid"> &
    Entries<"date", "format" | "impossible"> &
    Entries<
      "minAge" | "maxAge" | "past" | "future" | "notExpired",
      "error" | "format" | "impossible"
    >;
  symbols: Entries<
    | "1"
    | "2"
    | "a"
    | "A"
    | "aA"
    | "_"
    | "!"
    | "ñ"
    | "Ñ"
    | "ñÑ"
    | "letter"
    | "latin"
    | "punct"
    | "currency"
    | "sign",
    "name"
  > &
    Entries<"dni" | "nie", "finalLetter" | "invalid" | "name" | "strict"> &
    Entries<"cif", "control" | "length" | "name" | "strict" | "structure"> &
    Entries<"nif", "control" | "finalLetter" | "invalid" | "name" | "strict"> &
    Entries<"ibanEs", "invalid" | "name" | "strict" | "structure"> &
    Entries<"iban", "country" | "invalid" | "length" | "name" | "strict" | "structure"> &
    Entries<"card" | "cupsEs", "control" | "invalid" | "name" | "strict"> &
    Entries<"phoneEs" | "mobileEs" | "postalCodeEs", "digits" | "invalid" | "name" | "strict"> &
    Entries<
      | "costlessPrefixEs"
      | "email"
      | "name"
      | "integer"
      | "number"
      | "amount"
      | "money"
      | "url"
      | "http"
      | "https"
      | "www"
      | "ip"
      | "ipv4"
      | "ipv6"
      | "base64"
      | "binary"
      | "uuid",
      "invalid" | "name"
    > &
    Entries<"nssEs", "control" | "invalid" | "name" | "province" | "strict"> &
    Entries<"plateEs", "invalid" | "name" | "strict"> &
    Entries<"time" | "time12" | "time24", "impossible" | "invalid" | "name">;
};

type Optional<Tree> = Tree extends string ? Tree : { [Key in keyof Tree]?: Optional<Tree[Key]> };

/** The required sentences, and any of the others that `Full` has. */
export type Complete<Full> = RequiredSentences & Optional<Full>;
