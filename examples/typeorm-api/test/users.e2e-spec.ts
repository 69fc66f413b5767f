import type { INestApplication } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import request from "supertest";
import { AppModule } from "../src/app.module.js";

const NEW_USER = { email: "a@example.com", password: "long enough", profile: { displayName: "A", bio: "Hello" } };

let app: INestApplication;
const api = () => request(app.getHttpServer());

beforeEach(async () => {
  const module = await Test.createTestingModule({ imports: [AppModule] }).compile();
  app = await module.createNestApplication().init();
});
afterEach(() => app.close());

test("a user is created, patched and read, with no forged field going in and no secret coming out", async () => {
  const forged = { id: 99, passwordHash: "forged" };
  const user = { id: 1, email: "a@example.com", profile: { displayName: "A", bio: "Hello" } };
  await api()
    .post("/users")
    .send({ ...NEW_USER, ...forged })
    .expect(201, user);

  user.profile.displayName = "B";
  await api()
    .patch("/users/1")
    .send({ ...forged, profile: { displayName: "B" } })
    .expect(200, user);
  await api().get("/users/1").expect(200, user);
  await api().get("/users/99").expect(404);
});

test.each([
  [{ ...NEW_USER, password: "short" }, /password/],
  [{ ...NEW_USER, profile: { displayName: "" } }, /profile.displayName/],
  [{ ...NEW_USER, profile: [] }, /profile: Must be an object/],
  [{ ...NEW_USER, email: 7 }, /email: Must be a string/],
])("posting %j gets a 400", async (body, problem) => {
  await api().post("/users").send(body).expect(400, problem);
});

test("a patch may leave a field out, but not set it to null", async () => {
  await api().post("/users").send(NEW_USER).expect(201);
  await api().patch("/users/1").send({}).expect(200);
  await api().patch("/users/1").send({ email: null }).expect(400, /email/);
});
