package lotwise.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import lotwise.batch.SafeFiles;
import lotwise.input.ModelKind;
import lotwise.report.Document;
import lotwise.template.Templates;
import lotwise.testing.Zips;
import lotwise.workbook.write.WorkbookWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The committed templates, samples and field reference are what the code makes. With -Dregenerate
 * it rewrites them.
 */
class GeneratedFilesTest {
  private static final boolean REGENERATE = System.getProperty("regenerate") != null;
  private static final String REMEDY =
      "%s is out of date: run mvn test -Dtest=GeneratedFilesTest -Dregenerate";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("lotwise.input.ModelKind#offered")
  void templateIsCurrent(ModelKind model) throws IOException {
    check(Path.of("templates", model.label() + ".xlsx"), Templates.of(model));
  }

  @Test
  void samplesAreCurrent() throws IOException {
    for (Samples.Sample sample : Samples.all()) {
      check(Path.of("samples", sample.name() + ".xlsx"), sample.document());
    }
  }

  @Test
  void shopIsCurrent() throws IOException {
    Path shop = Files.createDirectories(Path.of("samples", "shop"));
    check(shop.resolve("terms.xlsx"), ShopSample.terms());
    for (Map.Entry<String, String> export : ShopSample.exports().entrySet()) {
      Path file = shop.resolve(export.getKey());
      if (REGENERATE) {
        Files.writeString(file, export.getValue());
      }
      assertThat(Files.readAllLines(file).equals(export.getValue().lines().toList()))
          .as(REMEDY, file)
          .isTrue();
    }
  }

  @Test
  void fieldReferenceIsCurrent() throws IOException {
    Path page = Path.of("docs", "fields.md");
    if (REGENERATE) {
      Files.writeString(page, FieldReference.markdown());
    }
    assertThat(Files.readAllLines(page))
        .as(REMEDY, page)
        .isEqualTo(FieldReference.markdown().lines().toList());
  }

  private void check(Path committed, Document document) throws IOException {
    Path fresh = folder.resolve("fresh.xlsx");
    SafeFiles.write(fresh, out -> WorkbookWriter.write(document, out));
    if (REGENERATE && !(Files.exists(committed) && content(committed).equals(content(fresh)))) {
      Files.copy(fresh, committed, StandardCopyOption.REPLACE_EXISTING);
    }
    assertThat(content(committed).equals(content(fresh))).as(REMEDY, committed).isTrue();
  }

  /** Without the time of writing, and whatever the platform's line ends. */
  private static Map<String, String> content(Path file) throws IOException {
    Map<String, String> parts = Zips.read(file);
    parts.remove("docProps/core.xml");
    parts.replaceAll((name, xml) -> xml.replace("\r", ""));
    return parts;
  }
}
