import vue from "@vitejs/plugin-vue";
import { bracework } from "bracework/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [bracework(), vue()] });
