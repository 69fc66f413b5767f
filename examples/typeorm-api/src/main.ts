import { NestFactory } from "@nestjs/core";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";
import { createDocument } from "boilermates.macro/nest/swagger";
import { AppModule } from "./app.module.js";

const app = await NestFactory.create(AppModule);
SwaggerModule.setup("docs", app, createDocument(app, new DocumentBuilder().setTitle("Users").build()));
await app.listen(process.env.PORT ?? 3000, "127.0.0.1");
console.log(`Swagger's page is at ${await app.getUrl()}/docs`);
