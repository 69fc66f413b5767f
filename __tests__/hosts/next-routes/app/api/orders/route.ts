import { Order, OrderRequest, OrderResponse } from "../../../models/order";

export async function POST(http: Request): Promise<Response> {
  const request = OrderRequest.of((await http.json()) as OrderRequest.Init);
  const order = Order.from(request, { id: crypto.randomUUID(), assignedEmployeeId: 42 });
  return Response.json(OrderResponse.from(order));
}
