import { Order, OrderRequest, OrderResponse } from "./order";

/** What a server would do with a posted body. */
export function placeOrder(body: string): OrderResponse {
  const request = OrderRequest.of(JSON.parse(body) as OrderRequest.Init);
  const order = Order.from(request, { id: "o-1", assignedEmployeeId: 42 });
  return OrderResponse.from(order);
}
