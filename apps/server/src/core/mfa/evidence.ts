/** A right answer for one factor. It counts only once `spend` has passed, in the transaction that uses it. */
export interface Evidence {
  /** How RFC 8176 names the method. */
  amr: 'otp' | 'hwk' | 'swk';
  spend(): Promise<void>;
}
