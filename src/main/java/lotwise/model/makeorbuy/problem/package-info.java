/** The make-or-buy problem, its plans, and the evaluator that checks and prices them. */
package lotwise.model.makeorbuy.problem;
