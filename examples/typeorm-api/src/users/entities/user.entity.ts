import { input, nestedIn, onlyIn, patch, rule, view } from "boilermates.macro";
import { Column, Entity, JoinColumn, OneToOne, PrimaryGeneratedColumn } from "typeorm";
import { Profile, ProfileCreate, ProfilePatch, ProfileResponse } from "./profile.entity.js";

@Entity()
@input("UserCreate", "email", "profile")
@patch("UserPatch", "...UserCreate")
@view("UserResponse", "id", "email", "profile")
export class User {
  @PrimaryGeneratedColumn() readonly id!: number;

  @Column() @rule({ trim: true, case: "lower", format: "web-email" }) email!: string;
  /** Only its hash is stored. */
  @onlyIn("UserCreate") @rule({ minLength: 8 }) protected password!: string;
  @Column() passwordHash!: string;

  @OneToOne(() => Profile, { cascade: true, eager: true })
  @JoinColumn()
  @nestedIn("UserCreate", ProfileCreate)
  @nestedIn("UserPatch", ProfilePatch)
  @nestedIn("UserResponse", ProfileResponse)
  profile!: Profile;
}
