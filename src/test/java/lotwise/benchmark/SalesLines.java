package lotwise.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;

/** A shop's exports, made up: two years of invoice lines, a stock list, and one row of costs. */
public final class SalesLines {
  private static final LocalDate FIRST_DAY = LocalDate.of(2025, 1, 6);
  private static final int DAYS = 104 * 7;
  private static final int LINES_PER_INVOICE = 4;
  private static final int CUSTOMERS = 20_000;
  private static final String[] COUNTRIES = {"Germany", "France", "Spain", "Österreich"};

  private SalesLines() {}

  /** Arguments: the folder, and the numbers of lines and items. */
  public static void main(String[] arguments) throws IOException {
    long sold =
        write(
            Path.of(arguments[0]), Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    System.out.println(sold + " units sold");
  }

  /** Fills a plan's folder, the same each time. Returns the units sold, as a control total. */
  public static long write(Path folder, int lines, int items) throws IOException {
    Files.createDirectories(folder);
    Random random = new Random(1);
    long sold = 0;
    try (Writer out = Files.newBufferedWriter(folder.resolve("sales.csv"))) {
      out.write(
          "InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,Amount,CustomerID,Country"
              + "\r\n");
      for (int line = 0; line < lines; line++) {
        // Every item sells at least once, and a few sell most.
        int item = line < items ? line : (int) (items * Math.pow(random.nextDouble(), 3));
        int quantity = 1 + random.nextInt(12);
        int cents = 95 + item * 37 % 4000;
        int invoice = line / LINES_PER_INVOICE;
        int customer = (int) (invoice * 7919L % CUSTOMERS);
        sold += quantity;
        out.write(
            String.join(
                    ",",
                    "INV-" + (500_000 + invoice),
                    code(item),
                    "\"Article " + item + ", boxed\"",
                    Integer.toString(quantity),
                    FIRST_DAY.plusDays((long) line * DAYS / lines)
                        + (" " + (10 + invoice % 9) + ":" + (10 + invoice % 50) + ":00"),
                    money(cents),
                    money(cents * quantity),
                    "C" + customer,
                    COUNTRIES[customer % COUNTRIES.length])
                + "\r\n");
      }
    }
    StringBuilder stock = new StringBuilder("StockCode,On hand\r\n");
    for (int item = 0; item < items; item++) {
      stock.append(code(item)).append(',').append(random.nextInt(60)).append("\r\n");
    }
    Files.writeString(folder.resolve("stock.csv"), stock);
    Files.writeString(
        folder.resolve("costs.csv"),
        "Item,Holding cost,Order cost,Lead time (days)\r\n*,0.05,20,7\r\n");
    return sold;
  }

  private static String code(int item) {
    return Integer.toString(1_000_000 + item).substring(1);
  }

  private static String money(int cents) {
    return cents / 100 + "." + Integer.toString(100 + cents % 100).substring(1);
  }
}
