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
import org.apache.poi.openxml4j.opc.PackagePart;
import org.jspecify.annotations.Nullable;

/** Streams XML by local names, which reads Strict files and unusual prefixes alike. */
final class Xml {
  private static final XMLInputFactory FACTORY = new InputFactoryImpl();
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  /** Is shown each start tag, and may read on from there. */
  interface Visitor {
    void element(String name, XMLStreamReader xml) throws XMLStreamException;
  }

  private Xml() {}

  static void scan(@Nullable PackagePart part, Visitor visitor)
      throws IOException, XMLStreamException {
    if (part == null) {
      return;
    }
    try (InputStream in = Parts.stream(part)) {
      XMLStreamReader xml = FACTORY.createXMLStreamReader(in);
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          visitor.element(xml.getLocalName(), xml);
        } else if (event == XMLStreamConstants.DTD) {
          throw Refusal.damaged("it declares XML entities, which Excel never does");
        }
      }
      xml.close();
    }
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
