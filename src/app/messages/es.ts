import { type Messages, tableOf } from "./table.js";

const characters = (limit: number): string => `${limit} ${limit === 1 ? "carácter" : "caracteres"}`;
const items = (limit: number): string => `${limit} elemento${limit === 1 ? "" : "s"}`;

/** Spanish. Model-written. */
export const es: Messages = /* @__PURE__ */ tableOf({
  required: "Este campo es obligatorio.",
  invalid: "El valor no es válido.",
  unknownKey: "Esta clave es desconocida.",
  pattern: "No tiene el formato correcto.",
  uniqueItems: "No debe contener elementos repetidos.",
  json: "Debe ser un JSON válido.",
  depth: (limit) => `No debe tener más de ${limit} niveles de anidación.`,
  minimum: (limit) => `Debe ser como mínimo ${limit}.`,
  maximum: (limit) => `Debe ser como máximo ${limit}.`,
  exclusiveMinimum: (limit) => `Debe ser mayor que ${limit}.`,
  exclusiveMaximum: (limit) => `Debe ser menor que ${limit}.`,
  multipleOf: (limit) => `Debe ser un múltiplo de ${limit}.`,
  minLength: (limit) => `Debe tener al menos ${characters(limit)}.`,
  maxLength: (limit) => `Debe tener como máximo ${characters(limit)}.`,
  minItems: (limit) => `Debe tener al menos ${items(limit)}.`,
  maxItems: (limit) => `Debe tener como máximo ${items(limit)}.`,
  mustBe: (what) => `Debe ser ${what}.`,
  separators: [", ", " o "],
  anAllowedValue: "uno de los valores permitidos",
  sorts: {
    string: "un texto",
    number: "un número",
    integer: "un número entero",
    boolean: "un booleano",
    bigint: "un número entero",
    date: "una fecha válida",
    file: "un archivo",
    array: "una lista",
    object: "un objeto",
  },
  formats: {
    "web-email": "una dirección de correo electrónico",
    "web-url": "una dirección web que empiece por http:// o https://",
    email: "una dirección de correo electrónico",
    uuid: "un UUID",
    uri: "un URI absoluto",
    date: "una fecha válida, con el formato AAAA-MM-DD",
    "date-time": "una fecha y hora con zona horaria",
    time: "una hora con zona horaria",
    ipv4: "una dirección IPv4",
    ipv6: "una dirección IPv6",
  },
});
