import { boilermates, onlyInSelf, partial } from "boilermates.macro";
import { IsOptional, IsString, Length, ValidateIf } from "class-validator";
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";
import { isGiven } from "./validation";

@Entity()
@boilermates("ProfileCreate", "ProfilePatch", "ProfileResponse", { selfOnly: ["typeorm"] })
@partial("ProfilePatch", ValidateIf(isGiven))
export class Profile {
  @PrimaryGeneratedColumn() @onlyInSelf id?: number;

  @Column() @Length(1, 40) displayName!: string;
  @Column("text", { nullable: true }) @IsOptional() @IsString() bio: string | null = null;
  @Column() @onlyInSelf moderatorNote: string = "";
}
