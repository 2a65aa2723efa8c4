import react from "@vitejs/plugin-react";
import { bracework } from "bracework/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [bracework(), react({ compiler: true })] });
