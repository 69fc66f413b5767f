import { ApiProperty, PartialType } from "@nestjs/swagger";
import { attrFor, boilermates, input, onlyIn, partial, rule, validated } from "boilermates.macro";
import { Type } from "class-transformer";
import { IsInt, IsOptional, IsString, IsUppercase, ValidateNested } from "class-validator";
import { AuthorInput, TopicInput, TopicView } from "./topic.entity.js";

export class OldDto {
  @IsString() name!: string;
}

export class OldQuery {
  @Type(() => Number) @IsInt() page!: number;
}

export class Bare {
  name!: string;
}

export class Heir extends TopicInput {
  @IsString() extra!: string;
}

@validated({ classValidator: true })
export class Both {
  @IsUppercase() @rule({ trim: true, minLength: 2 }) code!: string;
  undecorated = 1;
}

@validated({ classValidator: true })
export class MarkedCopy extends PartialType(TopicInput) {
  @IsUppercase() extra!: string;
}

@input("CouponInput", "code", { classValidator: true })
export class Coupon {
  @attrFor("CouponInput", IsUppercase()) code!: string;
}

export class OldHolder {
  @IsOptional() @ValidateNested() @Type(() => AuthorInput) author?: AuthorInput;
  @IsOptional() @ValidateNested() @Type(() => Both) both?: Both;
}

export class OldPage {
  @ApiProperty({ type: () => [TopicView] }) items!: TopicView[];
}

@boilermates("LampPatch", "LampLogin")
@partial("LampPatch")
export class Lamp {
  @ApiProperty({ required: true }) watts!: number;
  @onlyIn("LampLogin") protected password!: string;
}
