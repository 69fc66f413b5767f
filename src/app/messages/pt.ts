import { type Messages, tableOf } from "./table.js";

const written = (limit: number): string => String(limit).replace(".", ",");
const characters = (limit: number): string => `${limit} caractere${limit === 1 ? "" : "s"}`;
const items = (limit: number): string => `${limit} ${limit === 1 ? "item" : "itens"}`;

/** Portuguese, as in Brazil. Model-written. */
export const pt: Messages = /* @__PURE__ */ tableOf({
  required: "Este campo é obrigatório.",
  invalid: "O valor não é válido.",
  unknownKey: "Esta chave é desconhecida.",
  pattern: "Não está no formato correto.",
  uniqueItems: "Não deve conter itens repetidos.",
  json: "Deve ser um JSON válido.",
  depth: (limit) => `Não deve ter mais de ${limit} níveis de aninhamento.`,
  minimum: (limit) => `Deve ser no mínimo ${written(limit)}.`,
  maximum: (limit) => `Deve ser no máximo ${written(limit)}.`,
  exclusiveMinimum: (limit) => `Deve ser maior que ${written(limit)}.`,
  exclusiveMaximum: (limit) => `Deve ser menor que ${written(limit)}.`,
  multipleOf: (limit) => `Deve ser um múltiplo de ${written(limit)}.`,
  minLength: (limit) => `Deve ter pelo menos ${characters(limit)}.`,
  maxLength: (limit) => `Deve ter no máximo ${characters(limit)}.`,
  minItems: (limit) => `Deve ter pelo menos ${items(limit)}.`,
  maxItems: (limit) => `Deve ter no máximo ${items(limit)}.`,
  mustBe: (what) => `Deve ser ${what}.`,
  separators: [", ", " ou "],
  anAllowedValue: "um dos valores permitidos",
  sorts: {
    string: "um texto",
    number: "um número",
    integer: "um número inteiro",
    boolean: "um booleano",
    bigint: "um número inteiro",
    date: "uma data válida",
    file: "um arquivo",
    array: "uma lista",
    object: "um objeto",
  },
  formats: {
    "web-email": "um endereço de e-mail",
    "web-url": "um endereço web que comece com http:// ou https://",
    email: "um endereço de e-mail",
    uuid: "um UUID",
    uri: "um URI absoluto",
    date: "uma data válida, no formato AAAA-MM-DD",
    "date-time": "uma data e hora com fuso horário",
    time: "uma hora com fuso horário",
    ipv4: "um endereço IPv4",
    ipv6: "um endereço IPv6",
  },
});
