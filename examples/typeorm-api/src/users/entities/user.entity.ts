import { boilermates, nestedIn, notIn, onlyIn, onlyInSelf, partial, requiredIn } from "boilermates.macro";
import { IsEmail, IsObject, MinLength, ValidateIf, ValidateNested } from "class-validator";
import { Column, Entity, JoinColumn, OneToOne, PrimaryGeneratedColumn } from "typeorm";
import { Profile, ProfileCreate, ProfilePatch, ProfileResponse } from "./profile.entity.js";
import { isGiven } from "../../validation.js";

@Entity()
@boilermates("UserCreate", "UserPatch", "UserResponse", { selfOnly: ["typeorm"] })
@partial("UserPatch", ValidateIf(isGiven))
export class User {
  @PrimaryGeneratedColumn() @notIn("UserCreate", "UserPatch") @requiredIn("UserResponse") readonly id?: number;

  @Column() @IsEmail() email!: string;
  @onlyIn("UserCreate") @MinLength(8) protected password!: string;
  @Column() @onlyInSelf passwordHash!: string;

  @OneToOne(() => Profile, { cascade: true, eager: true })
  @JoinColumn()
  @IsObject()
  @ValidateNested()
  @nestedIn("UserCreate", ProfileCreate, Profile)
  @nestedIn("UserPatch", ProfilePatch)
  @nestedIn("UserResponse", ProfileResponse)
  profile!: Profile;
}
