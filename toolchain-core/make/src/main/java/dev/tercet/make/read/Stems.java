package dev.tercet.make.read;

import java.util.Optional;

/** Patterns such as {@code out/%.o}, as implicit rules and substitutions have them. */
final class Stems {
    private Stems() {}

    /** What the pattern's first {@code %} stands for in a name that fits it. It may be empty. */
    static Optional<String> of(String name, String pattern) {
        String before = pattern.substring(0, pattern.indexOf('%'));
        String after = pattern.substring(before.length() + 1);
        int end = name.length() - after.length();
        boolean fits = end >= before.length() && name.startsWith(before) && name.endsWith(after);
        return fits ? Optional.of(name.substring(before.length(), end)) : Optional.empty();
    }

    /** The pattern with a stem in place of its first {@code %}, if it has one. */
    static String put(String stem, String pattern) {
        int at = pattern.indexOf('%');
        return at < 0 ? pattern : pattern.substring(0, at) + stem + pattern.substring(at + 1);
    }
}
