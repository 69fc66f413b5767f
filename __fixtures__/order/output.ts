const FILL = {};
export class Order {
  constructor(token, userId, amount, address, comments, shippingRequired, id, status, assignedEmployeeId) {
    const filling = token === FILL;
    if (filling) {
      this.userId = userId;
      this.amount = amount;
      this.address = address;
      if (comments !== undefined) this.comments = comments;
      this.shippingRequired = shippingRequired;
      this.id = id;
    }
    this.status = filling && status !== undefined ? status : "received";
    this.assignedEmployeeId = filling && assignedEmployeeId !== undefined ? assignedEmployeeId : null;
  }
  total(): number {
    return this.amount * 100 + (this.shippingRequired ? 50 : 0);
  }
  static of(init) {
    init = fieldsOf(init, "Order");
    return new Order(FILL, init.userId, init.amount, init.address, init.comments, init.shippingRequired, init.id, init.status, init.assignedEmployeeId);
  }
  static from(source, rest) {
    if (source instanceof OrderRequest) return source.intoOrder(required(rest?.id, "Order.from", "id"), rest?.status, rest?.assignedEmployeeId);
    if (source instanceof OrderResponse) return source.intoOrder(rest?.assignedEmployeeId);
    if (source instanceof Order) return copyOrder(source);
    throw outsider(source, "Order.from", "OrderRequest, OrderResponse or Order");
  }
  intoOrderRequest(jwtToken) {
    return new OrderRequest(FILL, this.userId, this.amount, this.address, this.comments, this.shippingRequired, jwtToken);
  }
  intoOrderRequestDefaults(jwtToken) {
    return this.intoOrderRequest(jwtToken);
  }
  intoOrderResponse(responseCode) {
    return new OrderResponse(FILL, this.userId, this.amount, this.address, this.comments, this.shippingRequired, this.id, this.status, responseCode);
  }
  intoOrderResponseDefaults() {
    return this.intoOrderResponse();
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  setUserId(value) {
    this.userId = value;
    return this;
  }
  setAmount(value) {
    this.amount = value;
    return this;
  }
  setAddress(value) {
    this.address = value;
    return this;
  }
  setComments(value) {
    this.comments = value;
    if (value === undefined) delete this.comments;
    return this;
  }
  setShippingRequired(value) {
    this.shippingRequired = value;
    return this;
  }
  setId(value) {
    this.id = value;
    return this;
  }
  setStatus(value) {
    this.status = value;
    return this;
  }
  setAssignedEmployeeId(value) {
    this.assignedEmployeeId = value;
    return this;
  }
}
export class OrderRequest {
  constructor(token, userId, amount, address, comments, shippingRequired, jwtToken) {
    const filling = token === FILL;
    if (filling) {
      this.userId = userId;
      this.amount = amount;
      this.address = address;
      if (comments !== undefined) this.comments = comments;
      this.shippingRequired = shippingRequired;
      this.jwtToken = jwtToken;
    }
  }
  total(): number {
    return this.amount * 100 + (this.shippingRequired ? 50 : 0);
  }
  static of(init) {
    init = fieldsOf(init, "OrderRequest");
    return new OrderRequest(FILL, init.userId, init.amount, init.address, init.comments, init.shippingRequired, init.jwtToken);
  }
  static from(source, rest) {
    if (source instanceof Order) return source.intoOrderRequest(required(rest?.jwtToken, "OrderRequest.from", "jwtToken"));
    if (source instanceof OrderResponse) return source.intoOrderRequest(required(rest?.jwtToken, "OrderRequest.from", "jwtToken"));
    if (source instanceof OrderRequest) return copyOrderRequest(source);
    throw outsider(source, "OrderRequest.from", "Order, OrderResponse or OrderRequest");
  }
  intoOrder(id, status, assignedEmployeeId) {
    return new Order(FILL, this.userId, this.amount, this.address, this.comments, this.shippingRequired, id, status, assignedEmployeeId);
  }
  intoOrderDefaults(id) {
    return this.intoOrder(id);
  }
  intoOrderResponse(id, status, responseCode) {
    return new OrderResponse(FILL, this.userId, this.amount, this.address, this.comments, this.shippingRequired, id, status, responseCode);
  }
  intoOrderResponseDefaults(id) {
    return this.intoOrderResponse(id);
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  setUserId(value) {
    this.userId = value;
    return this;
  }
  setAmount(value) {
    this.amount = value;
    return this;
  }
  setAddress(value) {
    this.address = value;
    return this;
  }
  setComments(value) {
    this.comments = value;
    if (value === undefined) delete this.comments;
    return this;
  }
  setShippingRequired(value) {
    this.shippingRequired = value;
    return this;
  }
  setJwtToken(value) {
    this.jwtToken = value;
    return this;
  }
  toPlain() {
    if (this.comments !== undefined) return {
      userId: this.userId,
      amount: this.amount,
      address: this.address,
      comments: this.comments,
      shippingRequired: this.shippingRequired,
      jwtToken: this.jwtToken
    };
    return {
      userId: this.userId,
      amount: this.amount,
      address: this.address,
      shippingRequired: this.shippingRequired,
      jwtToken: this.jwtToken
    };
  }
}
export class OrderResponse {
  constructor(token, userId, amount, address, comments, shippingRequired, id, status, responseCode) {
    const filling = token === FILL;
    if (filling) {
      this.userId = userId;
      this.amount = amount;
      this.address = address;
      if (comments !== undefined) this.comments = comments;
      this.shippingRequired = shippingRequired;
      this.id = id;
    }
    this.status = filling && status !== undefined ? status : "received";
    this.responseCode = filling && responseCode !== undefined ? responseCode : 200;
  }
  total(): number {
    return this.amount * 100 + (this.shippingRequired ? 50 : 0);
  }
  static of(init) {
    init = fieldsOf(init, "OrderResponse");
    return new OrderResponse(FILL, init.userId, init.amount, init.address, init.comments, init.shippingRequired, init.id, init.status, init.responseCode);
  }
  static from(source, rest) {
    if (source instanceof Order) return source.intoOrderResponse(rest?.responseCode);
    if (source instanceof OrderRequest) return source.intoOrderResponse(required(rest?.id, "OrderResponse.from", "id"), rest?.status, rest?.responseCode);
    if (source instanceof OrderResponse) return copyOrderResponse(source);
    throw outsider(source, "OrderResponse.from", "Order, OrderRequest or OrderResponse");
  }
  intoOrder(assignedEmployeeId) {
    return new Order(FILL, this.userId, this.amount, this.address, this.comments, this.shippingRequired, this.id, this.status, assignedEmployeeId);
  }
  intoOrderDefaults() {
    return this.intoOrder();
  }
  intoOrderRequest(jwtToken) {
    return new OrderRequest(FILL, this.userId, this.amount, this.address, this.comments, this.shippingRequired, jwtToken);
  }
  intoOrderRequestDefaults(jwtToken) {
    return this.intoOrderRequest(jwtToken);
  }
  into(target, rest) {
    return target.from(this, rest);
  }
  setUserId(value) {
    this.userId = value;
    return this;
  }
  setAmount(value) {
    this.amount = value;
    return this;
  }
  setAddress(value) {
    this.address = value;
    return this;
  }
  setComments(value) {
    this.comments = value;
    if (value === undefined) delete this.comments;
    return this;
  }
  setShippingRequired(value) {
    this.shippingRequired = value;
    return this;
  }
  setId(value) {
    this.id = value;
    return this;
  }
  setStatus(value) {
    this.status = value;
    return this;
  }
  setResponseCode(value) {
    this.responseCode = value;
    return this;
  }
  toPlain() {
    if (this.comments !== undefined) return {
      userId: this.userId,
      amount: this.amount,
      address: this.address,
      comments: this.comments,
      shippingRequired: this.shippingRequired,
      id: this.id,
      status: this.status,
      responseCode: this.responseCode
    };
    return {
      userId: this.userId,
      amount: this.amount,
      address: this.address,
      shippingRequired: this.shippingRequired,
      id: this.id,
      status: this.status,
      responseCode: this.responseCode
    };
  }
}
function copyOrderRequest(source) {
  return new OrderRequest(FILL, source.userId, source.amount, source.address, source.comments, source.shippingRequired, source.jwtToken);
}
function copyOrderResponse(source) {
  return new OrderResponse(FILL, source.userId, source.amount, source.address, source.comments, source.shippingRequired, source.id, source.status, source.responseCode);
}
function copyOrder(source) {
  return new Order(FILL, source.userId, source.amount, source.address, source.comments, source.shippingRequired, source.id, source.status, source.assignedEmployeeId);
}
function fieldsOf(init, className) {
  if (init === undefined || init === null) throw new TypeError(`${className}.of takes an object, not ${init}.`);
  return (typeof init === "object" ? Array.isArray(init) : typeof init !== "function") ? {} : init;
}
function required(value, method, key) {
  if (value === undefined) throw new TypeError(`${method} needs "${key}" in its second argument.`);
  return value;
}
function outsider(value, method, family) {
  const given = value === null || value === undefined ? value : value.constructor?.name ?? "Object";
  const advice = given === "Object" ? " For plain rows, mark the class { structural: true }." : family.split(/,? /).includes(given) ? " It is from another copy of the class, as after a hot reload." : "";
  return new TypeError(`${method} takes an instance of ${family}, not ${given}.${advice}`);
}
const request = OrderRequest.of({
  userId: 7,
  amount: 2,
  address: "1 Main St",
  shippingRequired: true,
  jwtToken: "t"
});
export const result = OrderResponse.from(Order.from(request, {
  id: "o-1"
}));
