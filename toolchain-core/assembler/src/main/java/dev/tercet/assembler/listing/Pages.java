package dev.tercet.assembler.listing;

import dev.tercet.base.diag.Limits;

/** Breaks rows of text into pages with a header. */
final class Pages {
    private static final String HEADINGS = "ADDR CODE          CYCLES  LINE SOURCE LINE";

    /** The text is copied as it grows, and again on its way to the file. */
    private static final int COPIES = 6;

    private final String banner;
    private final StringBuilder text = new StringBuilder();
    private PageLayout layout = PageLayout.STANDARD;
    private int page;
    private int rowsOnPage;

    Pages(String banner) {
        this.banner = banner;
    }

    /** The width that is left for a row. */
    int width() {
        return layout.width() - layout.left();
    }

    void change(PageLayout changed, boolean eject) {
        layout = changed;
        if (eject && rowsOnPage > 0) {
            endPage();
        }
    }

    void raw(String bytes) {
        text.append(bytes);
    }

    /** Refuses a list file that the memory cannot hold with so many characters more. */
    void expect(long characters) {
        Limits.checkMemory(COPIES * (text.length() + characters), "the lines of the list file", null);
    }

    void row(String row) {
        expect(row.length());
        if (layout.length() != 0 && rowsOnPage >= layout.length() - layout.bottom()) {
            endPage();
        }
        if (rowsOnPage == 0) {
            header();
        }
        put(row);
    }

    String text() {
        return text.toString();
    }

    private void header() {
        page++;
        for (int i = 0; i < layout.top(); i++) {
            put("");
        }
        put(banner);
        String number = "Page " + page;
        put(layout.title() + " ".repeat(Math.max(1, width() - layout.title().length() - number.length())) + number);
        put(layout.subtitle());
        put(HEADINGS);
    }

    private void endPage() {
        text.append("\n".repeat(layout.bottom())).append('\f');
        rowsOnPage = 0;
    }

    private void put(String row) {
        text.append((" ".repeat(layout.left()) + row).stripTrailing()).append('\n');
        rowsOnPage++;
    }
}
