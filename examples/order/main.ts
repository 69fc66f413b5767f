import { Order, OrderRequest, OrderResponse } from "./order";

const body = '{"userId":7,"amount":2,"address":"1 Main St","shippingRequired":true,"jwtToken":"t","status":"shipped"}';

// `of` copies the declared fields only, so the posted status goes no further.
const request = OrderRequest.of(JSON.parse(body) as OrderRequest.Init);
const order = Order.from(request, { id: "o-1" });
const response = OrderResponse.from(order);

console.log(request, order, response);
console.log("total:", response.total());
