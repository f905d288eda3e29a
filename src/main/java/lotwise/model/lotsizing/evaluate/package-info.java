/** Checks every rule of a plan and computes every figure that is reported. It knows no solver. */
package lotwise.model.lotsizing.evaluate;
