import { Module } from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import { TypeOrmModule } from "@nestjs/typeorm";
import { ParsePipe } from "boilermates.macro/nest/pipe";
import { UsersModule } from "./users/users.module.js";

@Module({
  imports: [TypeOrmModule.forRoot({ type: "sqljs", autoLoadEntities: true, synchronize: true }), UsersModule],
  providers: [{ provide: APP_PIPE, useClass: ParsePipe }],
})
export class AppModule {}
