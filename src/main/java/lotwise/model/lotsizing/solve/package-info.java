/**
 * The planning core's entry point, {@link lotwise.model.lotsizing.solve.LotSizer}, and the order in
 * which it tries its methods. Each method has a room below.
 */
package lotwise.model.lotsizing.solve;
