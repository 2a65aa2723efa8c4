import { svelte } from "@sveltejs/vite-plugin-svelte";
import { bracework } from "bracework/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [bracework(), svelte()] });
