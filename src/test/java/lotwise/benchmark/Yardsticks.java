package lotwise.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import lotwise.model.lotsizing.solve.PlainMilp;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The programs that Lotwise is measured against, each run as a process of its own. */
public final class Yardsticks {
  private Yardsticks() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[1]);
    switch (arguments[0]) {
      case "load" -> {
        long start = System.nanoTime();
        try (InputStream in = Files.newInputStream(file);
            XSSFWorkbook workbook = new XSSFWorkbook(in)) {
          System.out.println(
              "{\"seconds\": "
                  + (System.nanoTime() - start) / 1e9
                  + ", \"sheets\": "
                  + workbook.getNumberOfSheets()
                  + "}");
        }
      }
      case "one-cell" -> {
        try (XSSFWorkbook workbook = new XSSFWorkbook();
            OutputStream out = Files.newOutputStream(file)) {
          workbook.createSheet().createRow(0).createCell(0).setCellValue("one");
          workbook.write(out);
        }
      }
      default ->
          System.out.println(PlainMilp.solve(file, arguments[0].equals("facility-location"), 60));
    }
    Runtime.getRuntime().halt(0);
  }
}
