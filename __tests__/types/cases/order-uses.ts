import { is, same } from "./assert.js";
import { Order, OrderRequest, OrderResponse } from "./barrel.js";

const init = { userId: 7, amount: 2, address: "1 Main St", shippingRequired: true, jwtToken: "t" };
const request = OrderRequest.of(init);
const order = Order.from(request, { id: "o-1" });
const response = OrderResponse.from(order);

is<OrderRequest>()(request.setAmount(10));
is<number>()(request.total());
is<string>()(request.jwtToken);
is<200 | 400 | 500>()(response.responseCode);
is<Order>()(request.intoOrder("o-1", "received", null));
is<Order>()(request.intoOrderDefaults("o-1"));
is<Order>()(Order.from(request, { id: "o-1", status: undefined, assignedEmployeeId: 1 }));
is<OrderResponse>()(order.into(OrderResponse));
is<OrderResponse>()(order.into(OrderResponse, { responseCode: 400 }));
is<Order>()(Order.from(order));
is<OrderResponse[]>()([order].map(OrderResponse.from));
is<OrderResponse[]>()([order, response].map(OrderResponse.from));
is<OrderRequest>()(new OrderRequest());
OrderRequest.of({ ...init, comments: undefined });

const units = (x: Order.HasAmount): number => x.setAmount(1).amount;
[order, request, response].map(units);
same<Order.HasNoAmount, never>();
same<Order.HasNoJwtToken, Order | OrderResponse>();
same<Order.Variant, Order | OrderRequest | OrderResponse>();
same<keyof OrderRequest.Data, keyof typeof init | "comments">();
export const data: OrderRequest.Data = init;
export const token: Order.HasJwtToken = request;

// @ts-expect-error self lacks it
order.jwtToken;
// @ts-expect-error and its setter
order.setJwtToken("t");
// @ts-expect-error and its trait
export const noToken: Order.HasJwtToken = order;
// @ts-expect-error a response lacks it
response.assignedEmployeeId;
// @ts-expect-error no class is assignable to another
export const leaked: OrderResponse = order;
// @ts-expect-error nor the other way
export const promoted: Order = response;
// @ts-expect-error id is missing
Order.from(request);
// @ts-expect-error id is still missing
Order.from(request, { status: "shipped" });
// @ts-expect-error amount is not read from rest
Order.from(request, { id: "o-1", amount: 1 });
// @ts-expect-error id is missing
request.into(Order);
// @ts-expect-error an index is no rest
[request].map(Order.from);
// @ts-expect-error intoY takes the defaulted fields too
request.intoOrder("o-1");
// @ts-expect-error not of the family
OrderResponse.from({ ...order });
// @ts-expect-error not of the family
order.into(Date);
// @ts-expect-error a required field is missing
OrderRequest.of({ userId: 7 });
// @ts-expect-error a request has no status
OrderRequest.of({ ...init, status: "shipped" });
// @ts-expect-error the constructor takes nothing
new OrderRequest(init);
// @ts-expect-error wrong type
request.setAmount("10");
