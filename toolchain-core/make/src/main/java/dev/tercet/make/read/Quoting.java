package dev.tercet.make.read;

import java.io.File;
import java.util.regex.Pattern;

/** The quotes that are open at some place in a command, and how a file's name must be spelt there to stay text. */
enum Quoting {
    NONE("$`&;|<>()['", "'", "'"),
    DOUBLE("$`", "\"'", "'\""),
    SINGLE("'", "'\"", "\"'");

    /** Undoes {@link #protect}, once the double quotes are gone. */
    private static final Pattern PROTECTED = Pattern.compile("'([$`&;|<>()\\[#])'");

    private final String special;
    private final String before;
    private final String after;

    Quoting(String special, String before, String after) {
        this.special = special;
        this.before = before;
        this.after = after;
    }

    Quoting after(char c) {
        Quoting quote = c == '"' ? DOUBLE : c == '\'' ? SINGLE : NONE;
        return this == NONE ? quote : this == quote ? NONE : this;
    }

    /** Uses quotes alone, which mean the same to a shell and in an option file. Those of Windows need none. */
    String protect(String name) {
        if (File.separatorChar != '/') {
            return name;
        }
        StringBuilder word = new StringBuilder();
        for (char c : name.toCharArray()) {
            boolean startsComment = c == '#' && this == NONE && word.isEmpty();
            if (special.indexOf(c) < 0 && !startsComment) {
                word.append(c);
            } else if (c == '\'' && this == NONE) {
                word.append("\"'\"");
            } else {
                word.append(before).append(c).append(after);
            }
        }
        return word.toString();
    }

    static String unprotect(String word) {
        return PROTECTED.matcher(FileName.bare(word)).replaceAll("$1");
    }
}
