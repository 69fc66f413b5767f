import { Customer, PublicCustomer } from "./customer";
import { Fields } from "./Fields";

const stored = Customer.of({ name: "Example Customer", email: "customer@example.com", passwordHash: "not-for-you" });

export function CustomerCard() {
  return (
    <section className="card" id="customer">
      <h2>
        Customer <code>PublicCustomer</code>
      </h2>
      <Fields type={PublicCustomer} value={PublicCustomer.from(stored)} />
    </section>
  );
}
