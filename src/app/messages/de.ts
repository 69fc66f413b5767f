import { type Messages, tableOf } from "./table.js";

const written = (limit: number): string => String(limit).replace(".", ",");
const items = (limit: number): string => `${limit} ${limit === 1 ? "Eintrag" : "Einträge"}`;

/** German. Model-written. */
export const de: Messages = /* @__PURE__ */ tableOf({
  required: "Ist erforderlich.",
  invalid: "Ist ungültig.",
  unknownKey: "Ist kein bekannter Schlüssel.",
  pattern: "Hat nicht das richtige Format.",
  uniqueItems: "Darf keinen Eintrag doppelt enthalten.",
  json: "Muss gültiges JSON sein.",
  depth: (limit) => `Darf höchstens ${limit} Ebenen tief verschachtelt sein.`,
  minimum: (limit) => `Muss mindestens ${written(limit)} sein.`,
  maximum: (limit) => `Darf höchstens ${written(limit)} sein.`,
  exclusiveMinimum: (limit) => `Muss größer als ${written(limit)} sein.`,
  exclusiveMaximum: (limit) => `Muss kleiner als ${written(limit)} sein.`,
  multipleOf: (limit) => `Muss ein Vielfaches von ${written(limit)} sein.`,
  minLength: (limit) => `Muss mindestens ${limit} Zeichen lang sein.`,
  maxLength: (limit) => `Darf höchstens ${limit} Zeichen lang sein.`,
  minItems: (limit) => `Muss mindestens ${items(limit)} enthalten.`,
  maxItems: (limit) => `Darf höchstens ${items(limit)} enthalten.`,
  mustBe: (what) => `Muss ${what} sein.`,
  separators: [", ", " oder "],
  anAllowedValue: "einer der erlaubten Werte",
  sorts: {
    string: "ein Text",
    number: "eine Zahl",
    integer: "eine ganze Zahl",
    boolean: "ein Wahrheitswert",
    bigint: "eine ganze Zahl",
    date: "ein gültiges Datum",
    file: "eine Datei",
    array: "eine Liste",
    object: "ein Objekt",
  },
  formats: {
    "web-email": "eine E-Mail-Adresse",
    "web-url": "eine Webadresse mit http:// oder https://",
    email: "eine E-Mail-Adresse",
    uuid: "eine UUID",
    uri: "ein absoluter URI",
    date: "ein gültiges Datum im Format JJJJ-MM-TT",
    "date-time": "ein Datum mit Uhrzeit und Zeitzone",
    time: "eine Uhrzeit mit Zeitzone",
    ipv4: "eine IPv4-Adresse",
    ipv6: "eine IPv6-Adresse",
  },
});
