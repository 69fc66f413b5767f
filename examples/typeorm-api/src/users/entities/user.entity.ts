import { boilermates, nestedIn, onlyIn, partial, pick, requiredIn, rule, validated } from "boilermates.macro";
import { Column, Entity, JoinColumn, OneToOne, PrimaryGeneratedColumn } from "typeorm";
import { Profile, ProfileCreate, ProfilePatch, ProfileResponse } from "./profile.entity.js";

@Entity()
@boilermates("UserCreate", "UserPatch", "UserResponse", { selfOnly: ["typeorm"] })
@pick(["UserCreate", "UserPatch"], "email", "profile")
@pick("UserResponse", "id", "email", "profile")
@partial("UserPatch")
@validated("UserCreate", "UserPatch")
export class User {
  @PrimaryGeneratedColumn() @requiredIn("UserResponse") readonly id?: number;

  @Column() @rule({ format: "email" }) email!: string;
  /** Only its hash is stored. */
  @onlyIn("UserCreate") @rule({ minLength: 8 }) protected password!: string;
  @Column() passwordHash!: string;

  @OneToOne(() => Profile, { cascade: true, eager: true })
  @JoinColumn()
  @nestedIn("UserCreate", ProfileCreate, Profile)
  @nestedIn("UserPatch", ProfilePatch)
  @nestedIn("UserResponse", ProfileResponse)
  profile!: Profile;
}
