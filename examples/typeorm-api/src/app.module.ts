import { Module } from "@nestjs/common";
import { TypeOrmModule } from "@nestjs/typeorm";
import { UsersModule } from "./users/users.module.js";

@Module({
  imports: [TypeOrmModule.forRoot({ type: "sqljs", autoLoadEntities: true, synchronize: true }), UsersModule],
})
export class AppModule {}
