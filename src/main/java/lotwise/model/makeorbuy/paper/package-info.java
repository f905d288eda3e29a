/** The published genetic algorithm, and the random search that it is compared with. */
package lotwise.model.makeorbuy.paper;
