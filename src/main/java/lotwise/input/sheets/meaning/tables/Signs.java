package lotwise.input.sheets.meaning.tables;

import static lotwise.input.text.Term.AMOUNT;
import static lotwise.input.text.Term.BREAK;
import static lotwise.input.text.Term.CLOSING;
import static lotwise.input.text.Term.CODE;
import static lotwise.input.text.Term.COST;
import static lotwise.input.text.Term.CUSTOMER;
import static lotwise.input.text.Term.DATE;
import static lotwise.input.text.Term.DEMAND;
import static lotwise.input.text.Term.DOCUMENT;
import static lotwise.input.text.Term.DUE;
import static lotwise.input.text.Term.FORECAST;
import static lotwise.input.text.Term.FROM;
import static lotwise.input.text.Term.HISTORY;
import static lotwise.input.text.Term.INVOICE;
import static lotwise.input.text.Term.ITEM;
import static lotwise.input.text.Term.LINE;
import static lotwise.input.text.Term.LOCATION;
import static lotwise.input.text.Term.LOT;
import static lotwise.input.text.Term.NAME;
import static lotwise.input.text.Term.ON_HAND;
import static lotwise.input.text.Term.ON_ORDER;
import static lotwise.input.text.Term.OPEN;
import static lotwise.input.text.Term.ORDER;
import static lotwise.input.text.Term.OTHER;
import static lotwise.input.text.Term.PRICE;
import static lotwise.input.text.Term.PROJECTED;
import static lotwise.input.text.Term.PURCHASE;
import static lotwise.input.text.Term.QUANTITY;
import static lotwise.input.text.Term.RECEIVED;
import static lotwise.input.text.Term.RETURN;
import static lotwise.input.text.Term.SALES;
import static lotwise.input.text.Term.SOLD;
import static lotwise.input.text.Term.STOCK;
import static lotwise.input.text.Term.STOCKOUT;
import static lotwise.input.text.Term.SUPPLIER;
import static lotwise.input.text.Term.UNIT;

import java.util.Set;
import java.util.stream.Stream;
import lotwise.input.sheets.meaning.columns.Profile;
import lotwise.input.text.Sense;
import lotwise.input.text.Term;

/** What the words of a table's name and headings say that it is about. */
record Signs(Profile table) {
  private Sense name() {
    return table.name();
  }

  boolean namesDemand() {
    return name().has(DEMAND, FORECAST, SALES, SOLD);
  }

  /** The same, or the documents that sales are made by. */
  boolean namesDemandOrLines() {
    return namesDemand() || name().has(ORDER, INVOICE, HISTORY);
  }

  boolean namesStock() {
    return name().has(STOCK, ON_HAND);
  }

  boolean namesOpenOrders() {
    return name().has(OPEN, ON_ORDER);
  }

  /** Prices, returns or stockouts by date look like demand, but are none. */
  boolean namesOtherSeries() {
    return name().has(PRICE, COST, AMOUNT, RETURN, STOCKOUT) && !name().has(QUANTITY, UNIT);
  }

  /** Goods in, transfers and the like. */
  boolean namesOtherMovements() {
    return name().has(Term.MOVEMENT) && !namesDemand();
  }

  /** Whether its rows are lines of receipts that have no amounts, which would hide quantities. */
  boolean isOfReceipts() {
    return (table.hasColumn(INVOICE) || table.hasColumn(ORDER, CODE))
        && !table.hasColumn(AMOUNT)
        && !table.hasColumn(SALES);
  }

  boolean namesStockLevels() {
    return namesStock() || name().has(PROJECTED);
  }

  boolean isOfPurchases() {
    if (namesDemand() || name().has(CUSTOMER, PRICE)) {
      return false;
    }
    if (name().has(ON_ORDER) || (name().has(SUPPLIER, PURCHASE) && name().has(ORDER, OPEN, DUE))) {
      return true;
    }
    boolean sold =
        table.hasColumn(CUSTOMER, CODE, NAME)
            || Stream.of(SOLD, SALES, DEMAND).anyMatch(table::hasColumn)
            || table.hasColumn(FORECAST, QUANTITY);
    if (sold || namesStock() || table.hasColumn(ON_HAND)) {
      return false;
    }
    boolean forCustomers =
        table.headers().anyMatch(header -> table.sense(header).terms().equals(Set.of(CUSTOMER)));
    boolean ordered =
        name().has(ORDER, RECEIVED, DUE)
            || table.hasColumn(ORDER, CODE, DATE)
            || table.hasColumn(DUE);
    boolean supplied = table.hasColumn(SUPPLIER) || table.hasColumn(RECEIVED, QUANTITY);
    // A shop's orders name each line's vendor too.
    boolean ofShop = table.hasColumn(INVOICE) || table.hasColumn(LINE, ITEM);
    return (name().has(RECEIVED) && table.hasColumn(DUE))
        || (!forCustomers
            && (name().has(PURCHASE)
                || table.hasColumn(PURCHASE, CODE, ORDER, DOCUMENT)
                || (ordered && supplied && !ofShop)));
  }

  boolean isOfBreaks() {
    boolean tiers = name().has(BREAK) || table.hasColumn(BREAK) || table.hasColumn(FROM, QUANTITY);
    return tiers
        && (table.hasColumn(PRICE) || table.hasColumn(COST))
        && !name().has(SALES, CUSTOMER);
  }

  /** Whether a bare Quantity in it is the stock. */
  boolean isOfStock() {
    boolean placed = table.hasColumn(LOCATION) || table.hasColumn(LOT) || name().has(ITEM);
    return namesStock()
        || name().has(CLOSING)
        || (placed && !namesDemandOrLines() && !name().has(OTHER, LINE) && !isOfDocuments());
  }

  /** Whether its rows are lines of orders or invoices. */
  boolean isOfDocuments() {
    return table.hasColumn(ORDER, CODE) || table.hasColumn(INVOICE, CODE);
  }
}
