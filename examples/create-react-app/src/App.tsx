import { type ReactElement, useState } from "react";
import { CustomerCard } from "./CustomerCard";
import { Fields } from "./Fields";
import { OrderRequest, OrderResponse } from "./order";
import { placeOrder } from "./place-order";

export function App(): ReactElement {
  const [request, setRequest] = useState(() =>
    OrderRequest.of({ userId: 7, amount: 2, address: "1 Main St", shippingRequired: true, jwtToken: "demo-token" }),
  );
  const [tampers, setTampers] = useState(false);
  const response = placeOrder(JSON.stringify(tampers ? { ...request, status: "shipped" } : request));

  return (
    <main>
      <header>
        <h1>One class, every shape</h1>
        <p>Edit the request and watch the response. One component draws the fields of all three classes.</p>
      </header>

      <section className="card" id="request">
        <h2>
          Request <code>OrderRequest</code>
        </h2>
        <Fields type={OrderRequest} value={request} onChange={(edited) => setRequest(OrderRequest.from(edited))} />
        <label className="footer">
          <span>
            Also post <code>"status": "shipped"</code>
          </span>
          <input type="checkbox" checked={tampers} onChange={({ target }) => setTampers(target.checked)} />
        </label>
      </section>

      <section className="card" id="view">
        <h2>
          Response <code>OrderResponse</code>
        </h2>
        <Fields type={OrderResponse} value={response} />
        <p className="footer">
          Total <strong id="total">{response.amount < 0 ? "–" : response.total()}</strong>
        </p>
      </section>

      <CustomerCard />

      <section className="card">
        <h2>The response as JSON</h2>
        <pre id="response">{JSON.stringify(response, null, 2)}</pre>
      </section>
    </main>
  );
}
