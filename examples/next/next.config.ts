import { withBoilermates } from "boilermates.macro/next";

// `agentRules` and `agentUpgrade` would have `next dev` write a file into this folder.
export default withBoilermates({ agentRules: false, experimental: { agentUpgrade: false } });
