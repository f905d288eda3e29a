package lotwise.model.lotsizing.report;

/**
 * What can set an order's size, date or supplier. {@link Reasons} gives one only where it is true.
 */
enum Reason {
  FIRM("a firm order"),
  CHEAPEST_SOURCE("the source with the lowest price"),
  NEARER_SOURCE("the cheaper source cannot deliver by then"),
  SOURCE_AT_MAXIMUM("the cheaper source is at its maximum order"),
  SPARES_DELIVERY("the cheaper source would need another delivery"),
  SOURCE_SIZES("the cheaper source does not sell this quantity"),
  SPARES_ORDER_COST("the cheaper source costs more for each order"),
  MINIMUM("raised to the minimum order"),
  MAXIMUM("held to the maximum order"),
  MAX_STOCK("stock reaches its maximum"),
  PRICE_BREAK("reaches a price break"),
  PACK("rounded to whole packs"),
  WHOLE("rounded to whole units"),
  ORDER_VALUE("helps reach the minimum order value"),
  CLOSED("timed around a closed period"),
  PRICE("bought before a price rise"),
  SHARED("shares a delivery"),
  LATE("being late is cheaper than ordering earlier"),
  BACKLOG("serves a backlog"),
  EARLIEST("earliest possible arrival"),
  SAFETY("keeps the safety stock"),
  NO_LATER_ORDER("lasts through periods in which no order can be placed"),
  HOLDING("holding is cheaper than another order"),
  EXACT("just what is needed"),
  FOUND("fits the cheapest plan found");

  private final String words;

  Reason(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
