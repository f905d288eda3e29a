/** Simulated annealing over what is made where, with exact start times for each order of runs. */
package lotwise.model.makeorbuy.anneal;
