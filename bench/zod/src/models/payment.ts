import { z } from "zod";
import { Email, Text } from "./values.js";

const CardPublic = z.object({ kind: z.literal("card"), last4: z.string().regex(/^\d{4}$/) });
/** Whoever has the token can charge the card. */
const Card = CardPublic.extend({ token: Text });
const Invoice = z.object({ kind: z.literal("invoice"), company: Text, sendTo: Email });

export const Payment = z.discriminatedUnion("kind", [Card, Invoice]);
export type Payment = z.infer<typeof Payment>;
export const PaymentPublic = z.discriminatedUnion("kind", [CardPublic, Invoice]);
