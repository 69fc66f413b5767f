"use client";

import { type ReactNode, useState } from "react";
import { OrderRequest, OrderResponse } from "../models/order";

export default function Page(): ReactNode {
  const [response, setResponse] = useState<OrderResponse>();

  async function placeOrder(form: FormData): Promise<void> {
    const request = OrderRequest.of({
      userId: 7,
      amount: Number(form.get("amount")),
      address: String(form.get("address")),
      shippingRequired: true,
      jwtToken: "demo-token",
    });
    const reply = await fetch("/api/orders", { method: "POST", body: JSON.stringify(request) });
    setResponse(OrderResponse.of((await reply.json()) as OrderResponse.Init));
  }

  return (
    <main>
      <h1>Place an order</h1>
      <form action={placeOrder} style={{ display: "grid", gap: "0.75rem", justifyItems: "start" }}>
        <label>
          Amount <input name="amount" type="number" min={1} defaultValue={2} required />
        </label>
        <label>
          Address <input name="address" defaultValue="1 Main St" required />
        </label>
        <button>Order</button>
      </form>
      {response && (
        <section>
          <h2>Total: {response.total()}</h2>
          <pre id="response">{JSON.stringify(response, null, 2)}</pre>
        </section>
      )}
    </main>
  );
}
