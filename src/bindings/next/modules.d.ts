/** As much of Next.js as the binding uses, so that building the library does not install it. The integration tests run the real one. */

declare module "next/headers" {
  export function headers(): Promise<Headers>;
}

declare module "next/navigation" {
  export function notFound(): never;
}

declare module "next/root-params" {}

declare module "next/server" {
  export const NextResponse: {
    next(init: { request: { headers: Headers } }): Response;
    redirect(url: URL, init: ResponseInit): Response;
  };
}
