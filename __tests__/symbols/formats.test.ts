import { table } from "../support";

const label = "a".repeat(63);

table(
  { allow: "email" },
  {
    "": [
      "eva@example.com",
      "_o'neill+tag-@a.b.example.org",
      "EVA@EXAMPLE.COM",
      "eva@logroño.es",
      "eva@xn--logroo-0wa.es",
      "eva@пример.рф",
      "eva@col·legi.cat",
      `${"a".repeat(64)}@b.es`,
      `${"a".repeat(64)}@${label}.${label}.${"a".repeat(58)}.es`,
    ],
    invalid: [
      "eva",
      "eva@example",
      "@b.es",
      ".a@b.es",
      "-a@b.es",
      "a.@b.es",
      "a..b@b.es",
      "ñ@b.es",
      "a b@b.es",
      "a@b@c.es",
      "a@-b.es",
      "a@b-.es",
      "a@-ñ.es",
      "a@b..es",
      "a@b.es.",
      "a@b_c.es",
      "a@b.c",
      "a@1.2.3.44",
      "a@b.12",
      "a@b.es/x",
      "a@b。es",
      "a@b\u00ad.es",
      `${"a".repeat(65)}@b.es`,
      `a@${label}a.es`,
      `a@${"ñ".repeat(60)}.es`,
      `${"a".repeat(64)}@${label}.${label}.${"a".repeat(59)}.es`,
    ],
    spaces: [" eva@example.com", "eva@example.com\n"],
  },
);
table(
  { allow: "name" },
  {
    "": [
      "María-José O’Neill",
      "Martí i Pol",
      "Gal·la",
      "Mª Luisa",
      "M.ª Luisa",
      "J. R. Smith",
      "J.-P. Roy",
      "李明",
      "Jose\u0301",
      "van 't Hof",
      "O´Shea",
      "Smith Jr.",
      "علی\u200cرضا",
      "Ō",
    ],
    invalid: [
      "R2D2",
      "-",
      "'",
      ".",
      "Ana-",
      "-Ana",
      "Ana  Gil",
      "Ana--Gil",
      "Ana..",
      "Ana\nGil",
      "Ana 😀",
      "<b>",
      "\u0301",
      "\u3164",
      "O''Neill",
    ],
    spaces: [" Ana", "Ana "],
  },
);
table(
  { allow: "url" },
  {
    "": [
      "http://example.com",
      "HTTPS://EXAMPLE.COM:8080/a?b=c@d#e",
      "www.example.com/a",
      "http://localhost:3000",
      "http://192.0.2.1",
      "http://[::1]:80/",
      "https://logroño.es/año",
      "http://example.com./",
    ],
    invalid: [
      "example.com",
      "ftp://example.com",
      "javascript:alert(1)",
      "http://",
      "http://example",
      "http:/example.com",
      "http:///example.com",
      "http://user:pw@example.com",
      "http://@example.com",
      "www.example.com@example.org",
      "http://example.com/a b",
      "http://example.com\\a",
      "http://exa\tmple.com",
      "http://example.com/\0",
      "http://example.com:65536",
      "http://1.2.3",
      "http://0x7f.1",
      "http://256.1.1.1",
      "http://01.2.3.4",
      "http://[::g]",
      "http://a..com",
      "www.",
      "www.example",
    ],
    spaces: [" http://example.com"],
  },
);
table(
  { allow: "http" },
  { "": ["http://example.com"], invalid: ["https://example.com", "www.example.com"] },
);
table({ allow: "https" }, { "": ["https://example.com"], invalid: ["http://example.com"] });
table({ allow: "www" }, { "": ["www.example.com"], invalid: ["http://www.example.com"] });
table(
  { allow: "ip" },
  {
    "": ["0.0.0.0", "255.255.255.255", "::", "2001:0db8::1", "::ffff:192.0.2.1"],
    invalid: [
      "1.2.3",
      "1.2.3.4.",
      "01.2.3.4",
      "1.2.3.256",
      "1.2.3.4/8",
      "fe80::1%eth0",
      "::1/128",
      "[::1]",
      "1::2::3",
      "::ffff:192.0.02.1",
      "12345::",
    ],
  },
);
table({ allow: "ipv4" }, { "": ["192.0.2.1"], invalid: ["::1"] });
table({ allow: "ipv6" }, { "": ["::1"], invalid: ["192.0.2.1"] });
table(
  { allow: "time24" },
  {
    "": ["9:30", "00:00", "23:59:59"],
    impossible: ["24:00", "9:60", "9:30:60"],
    invalid: ["9:3", "930", "1:00 pm"],
  },
);
table(
  { allow: "time12" },
  {
    "": ["1:00 pm", "01:00AM", "1:00 p. m.", "12:59:59\u202fa.m."],
    impossible: ["13:00 pm", "0:30 am"],
    invalid: ["9:30", "1:00 xm"],
  },
);
table({ allow: "time" }, { "": ["9:30", "1:00 pm"], impossible: ["25:00"] });
table(
  { allow: "base64" },
  {
    "": ["Zg==", "Zm8=", "Zm9v", "+/+/"],
    invalid: ["Zg", "Zg=", "Z===", "====", "Zg==Zg==", "-_-_"],
  },
);
table({ allow: "binary" }, { "": ["0100101"], invalid: ["012"] });
table(
  { allow: "uuid" },
  {
    "": ["f81d4fae-7dec-11d0-A765-00a0c91e6bf6"],
    invalid: ["f81d4fae7dec11d0a76500a0c91e6bf6", "g81d4fae-7dec-11d0-a765-00a0c91e6bf6"],
  },
);
