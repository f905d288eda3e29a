/**
 * The simple rules that ERP systems offer, and the net requirements that they and the solvers plan
 * in.
 */
package lotwise.model.lotsizing.rules;
