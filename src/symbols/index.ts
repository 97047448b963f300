import type { FormatDefinition } from "../engine/types";
import { card } from "./card";
import { email } from "./email";
import { base64, binary, uuid } from "./encodings";
import { iban } from "./iban";
import { ip, ipv4, ipv6 } from "./ip";
import { name } from "./name";
import { amount, integer, money, number } from "./numbers";
import { phone } from "./phone";
import { cif } from "./spain/cif";
import { cupsEs } from "./spain/cups";
import { dni, nie } from "./spain/dni";
import { ibanEs } from "./spain/ibanEs";
import { nif } from "./spain/nif";
import { nssEs } from "./spain/nss";
import { costlessPrefixEs, mobileEs, phoneEs } from "./spain/phone";
import { plateEs } from "./spain/plate";
import { postalCodeEs } from "./spain/postalCode";
import { time, time12, time24 } from "./time";
import { http, https, url, website, www } from "./url";

/** The built-in function symbols. */
export const FORMATS: readonly FormatDefinition[] = [
  dni,
  nie,
  cif,
  nif,
  ibanEs,
  iban,
  card,
  phoneEs,
  mobileEs,
  costlessPrefixEs,
  postalCodeEs,
  nssEs,
  plateEs,
  cupsEs,
  email,
  name,
  integer,
  number,
  amount,
  money,
  url,
  http,
  https,
  www,
  ip,
  ipv4,
  ipv6,
  time,
  time12,
  time24,
  base64,
  binary,
  uuid,
  website,
  phone,
];
