package lotwise.workbook.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import lotwise.cells.Refusal;
import lotwise.cells.SheetBuilder;
import lotwise.workbook.text.Markup;
import org.jspecify.annotations.Nullable;

/** Streams XML by local names, which reads Strict files and unusual prefixes alike. */
final class Xml {
  /** As much as one of Excel's cells holds. */
  static final int LONGEST_TEXT = 32_767;

  private static final XMLInputFactory FACTORY = new InputFactoryImpl();
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  /** Opens a document. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  /** Is shown each start tag, and may read on from there. */
  interface Visitor {
    void element(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  private Xml() {}

  static void scan(Parts.@Nullable Part part, Visitor visitor) throws IOException {
    if (part != null) {
      scan(part::open, visitor);
    }
  }

  static void scan(Bytes bytes, Visitor visitor) throws IOException {
    InputStream in = new Markup(bytes.open());
    try (in) {
      XMLStreamReader xml = FACTORY.createXMLStreamReader(in);
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          visitor.element(xml.getLocalName(), xml);
        } else if (event == XMLStreamConstants.DTD) {
          throw Refusal.damaged("it declares XML entities, which spreadsheet programs never do");
        }
      }
      xml.close();
    } catch (XMLStreamException broken) {
      throw Refusal.damaged(
          broken.getLocation() == null
              ? "a part of it cannot be read"
              : "its XML breaks off or is wrong in line " + broken.getLocation().getLineNumber());
    }
  }

  /** Passes over the rest of the current element. */
  static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      depth += step(xml.next());
    }
  }

  /** All the text in the current element, whatever tags style it. */
  static String allText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      depth += step(event);
      if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && text.length() < LONGEST_TEXT) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private static int step(int event) {
    return event == XMLStreamConstants.START_ELEMENT
        ? 1
        : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
  }

  /** An attribute that counts rows or columns. */
  static int count(XMLStreamReader xml, String name, int otherwise) {
    String value = attribute(xml, name);
    int count = value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    if (count < 0 || count > SheetBuilder.ROWS) {
      throw Refusal.damaged("a row or column lies beyond the end of its sheet");
    }
    return count;
  }

  /** An attribute by its local name, or empty. */
  static String attribute(XMLStreamReader xml, String name) {
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (xml.getAttributeLocalName(at).equals(name)) {
        return xml.getAttributeValue(at);
      }
    }
    return "";
  }

  static boolean flag(XMLStreamReader xml, String name) {
    String value = attribute(xml, name);
    return value.equals("1") || value.equals("true");
  }

  /** Joins the runs of the current string element, without its pronunciation hints. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String text = "";
    int hintDepth = Integer.MAX_VALUE;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
        String run = xml.getElementText();
        text = depth >= hintDepth ? text : text.isEmpty() ? run : text + run;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        hintDepth = xml.getLocalName().equals("rPh") ? depth : hintDepth;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        hintDepth = depth == hintDepth ? Integer.MAX_VALUE : hintDepth;
        depth--;
      }
    }
    return unescape(text);
  }

  static String unescape(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(found.group(1), 16))));
  }
}
