import { withBoilermates } from "boilermates.macro/next";
import type { NextConfig } from "next";

const config: NextConfig = { productionBrowserSourceMaps: true };

export default withBoilermates(config);
