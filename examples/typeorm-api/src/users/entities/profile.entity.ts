import { input, patch, rule, view } from "boilermates.macro";
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity()
@input("ProfileCreate", "displayName", "bio")
@patch("ProfilePatch", "...ProfileCreate")
@view("ProfileResponse", "displayName", "bio")
export class Profile {
  @PrimaryGeneratedColumn() id!: number;

  @Column() @rule({ trim: true, minLength: 1, maxLength: 40 }) displayName!: string;
  @Column("text", { nullable: true }) bio: string | null = null;
  @Column({ default: "" }) moderatorNote!: string;
}
