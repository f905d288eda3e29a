/** Reads the history and what a shortage costs, and says what it had to assume. */
package lotwise.model.replenishment.read;
