/** A sentence for an error message. With a bare literal, TypeScript would try the signature first, and not last. */
export type Cause<Sentence extends string> = Sentence;
