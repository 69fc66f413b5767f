// Order to OrderResponse in the other libraries, each set up once and in the way that its documentation shows.
require("reflect-metadata");
const { SHARED } = require("./converter-cases");

const RIVALS = {
  zod() {
    const { z } = require("zod");
    const schema = z.object({
      userId: z.number(),
      amount: z.number(),
      address: z.string(),
      comments: z.string().optional(),
      shippingRequired: z.boolean(),
      id: z.string(),
      status: z.enum(["received", "packaging", "shipped"]),
      responseCode: z.number().default(200),
    });
    return (order) => schema.parse(order);
  },

  "class-transformer"() {
    const { Expose, plainToInstance } = require("class-transformer");
    class Response {
      responseCode = 200;
    }
    for (const key of SHARED) Expose()(Response.prototype, key);
    return (order) => plainToInstance(Response, order, { excludeExtraneousValues: true });
  },

  AutoMapper({ Order }) {
    const { AutoMap, classes } = require("@automapper/classes");
    const { createMap, createMapper } = require("@automapper/core");
    class Response {
      responseCode = 200;
    }
    const types = { userId: Number, amount: Number, shippingRequired: Boolean };
    for (const key of SHARED) {
      for (const { prototype } of [Order, Response]) AutoMap(() => types[key] ?? String)(prototype, key);
    }
    const mapper = createMapper({ strategyInitializer: classes() });
    createMap(mapper, Order, Response);
    return (order) => mapper.map(order, Order, Response);
  },
};

module.exports = { RIVALS };
