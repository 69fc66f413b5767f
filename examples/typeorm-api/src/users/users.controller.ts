import { Body, Controller, Get, Param, ParseIntPipe, Patch, Post } from "@nestjs/common";
import { UserCreate, UserPatch, UserResponse } from "./entities/user.entity.js";
import { UsersService } from "./users.service.js";

@Controller("users")
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  async create(@Body({ schema: UserCreate }) create: UserCreate): Promise<UserResponse> {
    const user = await this.users.create(create);
    // A saved user has an id, which the type `id?: number` cannot know.
    return UserResponse.from(user, { id: user.id! });
  }

  @Get(":id")
  async findOne(@Param("id", ParseIntPipe) id: number): Promise<UserResponse> {
    return UserResponse.from(await this.users.findOne(id), { id });
  }

  @Patch(":id")
  async update(
    @Param("id", ParseIntPipe) id: number,
    @Body({ schema: UserPatch }) patch: UserPatch,
  ): Promise<UserResponse> {
    return UserResponse.from(await this.users.update(id, patch), { id });
  }
}
