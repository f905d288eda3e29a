/** The methods that hand a mixed-integer programme to a solver. */
package lotwise.model.lotsizing.solve.milp;
