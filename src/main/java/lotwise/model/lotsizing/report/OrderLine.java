package lotwise.model.lotsizing.report;

import lotwise.model.lotsizing.problem.Supply;

/**
 * One order of a plan, with the periods that it covers and what set its size, date and supplier.
 */
public record OrderLine(
    int item, Supply supply, int period, double quantity, String covers, String why) {
  public int arrival() {
    return supply.arrival(period);
  }

  public double price() {
    return supply.price(period, quantity);
  }

  public double value() {
    return supply.value(period, quantity);
  }
}
