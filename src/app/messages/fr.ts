import { type Messages, tableOf } from "./table.js";

const written = (limit: number): string => String(limit).replace(".", ",");
const counted = (limit: number, noun: string): string => `${limit} ${noun}${limit < 2 ? "" : "s"}`;

/** French. Model-written. */
export const fr: Messages = /* @__PURE__ */ tableOf({
  required: "Ce champ est obligatoire.",
  invalid: "Cette valeur n’est pas valide.",
  unknownKey: "Cette clé est inconnue.",
  pattern: "Le format n’est pas valide.",
  uniqueItems: "Ne doit pas contenir de doublon.",
  json: "Doit être du JSON valide.",
  depth: (limit) => `Ne doit pas dépasser ${limit} niveaux d’imbrication.`,
  minimum: (limit) => `Doit valoir au moins ${written(limit)}.`,
  maximum: (limit) => `Doit valoir au plus ${written(limit)}.`,
  exclusiveMinimum: (limit) => `Doit valoir plus de ${written(limit)}.`,
  exclusiveMaximum: (limit) => `Doit valoir moins de ${written(limit)}.`,
  multipleOf: (limit) => `Doit être un multiple de ${written(limit)}.`,
  minLength: (limit) => `Doit contenir au moins ${counted(limit, "caractère")}.`,
  maxLength: (limit) => `Doit contenir au plus ${counted(limit, "caractère")}.`,
  minItems: (limit) => `Doit contenir au moins ${counted(limit, "élément")}.`,
  maxItems: (limit) => `Doit contenir au plus ${counted(limit, "élément")}.`,
  mustBe: (what) => `Doit être ${what}.`,
  separators: [", ", " ou "],
  anAllowedValue: "l’une des valeurs autorisées",
  sorts: {
    string: "un texte",
    number: "un nombre",
    integer: "un nombre entier",
    boolean: "un booléen",
    bigint: "un nombre entier",
    date: "une date valide",
    file: "un fichier",
    array: "une liste",
    object: "un objet",
  },
  formats: {
    "web-email": "une adresse e-mail",
    "web-url": "une adresse web commençant par http:// ou https://",
    email: "une adresse e-mail",
    uuid: "un UUID",
    uri: "un URI absolu",
    date: "une date valide, au format AAAA-MM-JJ",
    "date-time": "une date et une heure, avec leur décalage horaire",
    time: "une heure, avec son décalage horaire",
    ipv4: "une adresse IPv4",
    ipv6: "une adresse IPv6",
  },
});
