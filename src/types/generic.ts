/**
 * Tests that the compiler settles at once, even inside a generic wrapper.
 *
 * It puts off `Given extends Wanted` while either has a type parameter in it, and a value must then suit both branches.
 * But it never puts off a test that fails whatever those parameters are. So each test here is asked as
 * `AtCall[] extends Test<…>`, which holds if the test is sure, and is false at once if it is not.
 *
 * `AtCall extends number = 1` is a type parameter of the function that nothing is inferred for, so it is `1` at each call. It keeps the
 * compiler from settling the test where the function is declared, for the function's own type parameters.
 */

/** Holds if `Given` cannot be a `Wanted`, whatever a wrapper's type parameters are. */
export type Misfits<Given, Wanted> = (Given[] extends Wanted[] ? never : unknown)[];

/** Holds if `Type` is neither a wrapper's type parameter, nor a type that waits for one. */
export type IsSettled<Type> = Misfits<Type, never>;

/** `Type[]` at each call, for a test that takes apart a type which waits for a wrapper's parameter. */
export type Boxed<Type, AtCall> = 1 extends AtCall ? Type[] : never;
