package dev.tercet.misra.report;

import dev.tercet.base.source.Markup;
import dev.tercet.misra.model.Finding;
import java.util.List;

/** One page without scripts or links. Every piece of text goes through {@link #element}, which escapes it. */
final class HtmlReport {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 14px sans-serif; margin: 2em; }
            table { border-collapse: collapse; }
            th, td { border: 1px solid #ccc; padding: 3px 8px; text-align: left; vertical-align: top; }
            th { background: #eee; position: sticky; top: 0; }
            </style>
            """;

    private final StringBuilder page = new StringBuilder(HEAD);

    private HtmlReport() {}

    static String write(Report report) {
        HtmlReport html = new HtmlReport();
        html.element("title", report.title());
        html.element("h1", report.title());
        html.element("p", report.totals());
        report.tables().forEach(html::table);
        List<List<String>> explanations = report.findings().stream()
                .map(Finding::rule)
                .distinct()
                .map(rule -> List.of(rule.number(), rule.title(), rule.explanation()))
                .toList();
        html.table(new Report.Table("The rules with findings", List.of("Rule", "Subject", "Why"), explanations));
        return html.page.append("</html>\n").toString();
    }

    private void table(Report.Table table) {
        element("h2", table.title());
        page.append("\n<table>\n");
        row("th", table.headings());
        table.rows().forEach(cells -> row("td", cells));
        page.append("</table>\n");
    }

    private void row(String tag, List<String> cells) {
        page.append("<tr>");
        cells.forEach(cell -> element(tag, cell));
        page.append("</tr>\n");
    }

    private void element(String tag, String text) {
        page.append('<')
                .append(tag)
                .append('>')
                .append(Markup.escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }
}
