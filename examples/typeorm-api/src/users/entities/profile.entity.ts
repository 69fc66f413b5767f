import { boilermates, partial, pick, rule, validated } from "boilermates.macro";
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity()
@boilermates("ProfileCreate", "ProfilePatch", "ProfileResponse", { selfOnly: ["typeorm"] })
@pick(["ProfileCreate", "ProfilePatch", "ProfileResponse"], "displayName", "bio")
@partial("ProfilePatch")
@validated("ProfileCreate", "ProfilePatch")
export class Profile {
  @PrimaryGeneratedColumn() id?: number;

  @Column() @rule({ trim: true, minLength: 1, maxLength: 40 }) displayName!: string;
  @Column("text", { nullable: true }) bio: string | null = null;
  @Column() moderatorNote: string = "";
}
