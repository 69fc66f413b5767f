import boilermates from "boilermates.macro/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [boilermates()],
  build: { sourcemap: true },
});
