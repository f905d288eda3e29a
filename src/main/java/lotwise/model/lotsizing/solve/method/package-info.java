/**
 * What all methods share: the terms that they declare, their budget, their answer and their
 * numbers.
 */
package lotwise.model.lotsizing.solve.method;
