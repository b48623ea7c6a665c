package dev.tercet.base.source;

/** Keeps a user's text from becoming markup in HTML or XML. */
public final class Markup {
    private Markup() {}

    /** The content of an element. XML has no way to write most control characters, so they become question marks. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n' -> escaped.append(c);
                default -> escaped.append(c < ' ' ? '?' : c);
            }
        }
        return escaped.toString();
    }
}
