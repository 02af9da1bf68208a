/** A number, and the same number as the customer's locale writes it. */
export interface Count {
  n: number;
  text: string;
}
