package dev.tercet.linker.report;

import dev.tercet.base.source.Markup;
import java.util.List;

/** Writes parts as XML. The cells of a row are separated by semicolons; one inside a cell becomes a comma. */
final class MapXml {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<mapfile>\n");

    private MapXml() {}

    static String of(List<Part> parts) {
        MapXml xml = new MapXml();
        for (Part part : parts) {
            xml.write(part, "  ");
        }
        return xml.out.append("</mapfile>\n").toString();
    }

    private void write(Part part, String indent) {
        if (part.isEmpty()) {
            return;
        }
        String inner = indent + "  ";
        out.append(indent).append("<part>\n");
        element(inner, "name", part.title());
        for (String line : part.lines()) {
            element(inner, "line", line);
        }
        if (!part.rows().isEmpty()) {
            out.append(inner).append("<table>\n");
            for (String column : part.columns()) {
                element(inner + "  ", "column", column);
            }
            for (List<String> row : part.rows()) {
                element(
                        inner + "  ",
                        "row",
                        String.join(
                                ";",
                                row.stream().map(cell -> cell.replace(';', ',')).toList()));
            }
            out.append(inner).append("</table>\n");
        }
        for (Part smaller : part.parts()) {
            write(smaller, inner);
        }
        out.append(indent).append("</part>\n");
    }

    private void element(String indent, String name, String text) {
        out.append(indent).append('<').append(name).append('>');
        out.append(Markup.escape(text));
        out.append("</").append(name).append(">\n");
    }
}
