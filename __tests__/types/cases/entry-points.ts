import { readFamilies } from "boilermates.macro/model";
import { withBoilermates } from "boilermates.macro/next";
import boilermates from "boilermates.macro/vite";
import { is } from "./assert.js";

is<number | undefined>()(readFamilies("", "a.ts")[0]?.classes[0]?.fields[0]?.location.line);
is<{ basePath: string }>()(withBoilermates({ basePath: "/" }));
is<"pre">()(boilermates({ types: false }).enforce);
