import { Order, OrderRequest, OrderResponse } from "../../../models/order";

export async function POST(http: Request): Promise<Response> {
  // `of` drops the keys that a request does not declare. It does not validate values: see the TypeORM example for that.
  const request = OrderRequest.of((await http.json()) as OrderRequest.Init);
  const order = Order.from(request, { id: crypto.randomUUID(), assignedEmployeeId: 42 });
  return Response.json(OrderResponse.from(order));
}
