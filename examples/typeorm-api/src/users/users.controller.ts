import { Body, Controller, Get, Param, ParseIntPipe, Patch, Post } from "@nestjs/common";
import { UserCreate, UserPatch, UserResponse } from "./entities/user.entity.js";
import { UsersService } from "./users.service.js";

@Controller("users")
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  async create(@Body() create: UserCreate): Promise<UserResponse> {
    return UserResponse.from(await this.users.create(create));
  }

  @Get(":id")
  async findOne(@Param("id", ParseIntPipe) id: number): Promise<UserResponse> {
    return UserResponse.from(await this.users.findOne(id));
  }

  @Patch(":id")
  async update(@Param("id", ParseIntPipe) id: number, @Body() patch: UserPatch): Promise<UserResponse> {
    return UserResponse.from(await this.users.update(id, patch));
  }
}
