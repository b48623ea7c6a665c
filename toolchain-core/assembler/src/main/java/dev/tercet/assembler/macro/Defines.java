package dev.tercet.assembler.macro;

import dev.tercet.assembler.model.NameMap;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Problems;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The substitutions of .DEFINE. A text is searched for other names, but not again for its own. */
final class Defines {
    private static final int MAX_STEPS = 1_000_000;
    private static final int MAX_DEPTH = 10_000;

    private final NameMap<String> texts = new NameMap<>();
    private final Set<String> expanding = new HashSet<>();
    private int steps;

    NameMap<String> texts() {
        return texts;
    }

    String apply(String line) {
        steps = 0;
        expanding.clear();
        return texts.isEmpty() ? line : Substitution.apply(line, this::replace);
    }

    private @Nullable String replace(String name, String line, int index, boolean inString) {
        String text = texts.get(name);
        if (text == null || (!inString && isAskedAbout(line, index)) || !expanding.add(name)) {
            return null;
        }
        if (++steps > MAX_STEPS) {
            throw Problems.of(MacroMessages.LIMIT, MAX_STEPS, ".DEFINE substitutions in one line");
        }
        if (expanding.size() > MAX_DEPTH) {
            throw Problems.of(MacroMessages.LIMIT, MAX_DEPTH, "nested .DEFINE names");
        }
        String expanded = Substitution.apply(text, this::replace);
        expanding.remove(name);
        return expanded;
    }

    /** Whether the name itself is meant, as after .UNDEF, and not its text. */
    private static boolean isAskedAbout(String line, int index) {
        int end = Cursor.startOfBlanks(line, index);
        for (String opening : List.of(".define", ".undef", "@def(")) {
            if (line.regionMatches(true, end - opening.length(), opening, 0, opening.length())) {
                return true;
            }
        }
        return false;
    }
}
