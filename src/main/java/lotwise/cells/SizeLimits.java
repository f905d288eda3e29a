package lotwise.cells;

/** The stated limits on a workbook's size. */
public final class SizeLimits {
  public static final long CELLS = 20_000_000;
  public static final long UNPACKED_BYTES = 2L << 30;
  private static final long FILE_BYTES = 200L << 20;
  private static final int ITEMS = 200_000;
  private static final int PERIODS = 5_000;
  private static final long ITEM_PERIODS = 100_000_000;

  private SizeLimits() {}

  public static void checkFile(long bytes) {
    check(bytes > FILE_BYTES, "is larger than 200 MB");
  }

  public static void checkUnpacked(long bytes) {
    check(bytes > UNPACKED_BYTES, "is larger than 2 GB when unpacked");
  }

  public static void checkCells(long cells) {
    check(cells > CELLS, "has more than 20 million filled cells");
  }

  public static void checkColumns(long columns) {
    check(columns > SheetBuilder.COLUMNS, "has more than 16,384 columns");
  }

  public static void checkItems(int items) {
    check(items > ITEMS, "has more than 200,000 items");
  }

  public static void checkPeriods(long periods) {
    check(periods > PERIODS, "has more than 5,000 periods");
  }

  public static void checkPlan(int items, int periods) {
    check(
        (long) items * periods > ITEM_PERIODS,
        "has more than 100 million pairs of item and period");
  }

  private static void check(boolean passed, String what) {
    if (passed) {
      throw new Refusal(
          "This workbook "
              + what
              + ", which is the limit: split it into smaller workbooks, for example by supplier.");
    }
  }
}
