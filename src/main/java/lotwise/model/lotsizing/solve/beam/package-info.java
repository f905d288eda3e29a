/** A beam search for a few items on one production line. */
package lotwise.model.lotsizing.solve.beam;
