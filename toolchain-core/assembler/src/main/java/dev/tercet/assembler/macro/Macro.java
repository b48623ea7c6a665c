package dev.tercet.assembler.macro;

import dev.tercet.assembler.model.NameMap;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.Fields;
import dev.tercet.assembler.text.SourceLine;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The body of a macro or a repetition.
 *
 * @param name empty for a repetition
 * @param parameters the position of each
 * @param labels those that each expansion renames, to keep them apart from other expansions'
 */
record Macro(String name, NameMap<Integer> parameters, List<SourceLine> body, NameMap<String> labels) {
    private static final List<String> OPENERS = List.of(".macro", ".dup", ".dupa", ".dupc", ".dupf");

    static Macro of(String name, List<String> parameters, List<SourceLine> body, Predicate<String> isDirective) {
        Set<String> labels = new LinkedHashSet<>();
        Set<String> exported = new HashSet<>(parameters);
        int depth = 0;
        for (SourceLine line : body) {
            Cursor cursor = new Cursor(withoutOperators(line.text()));
            Fields fields = Fields.read(cursor, isDirective);
            boolean pasted = !line.text().stripLeading().startsWith(fields.label());
            if (depth == 0 && !fields.definesName() && !pasted && isName(fields.label())) {
                labels.add(fields.label());
            }
            if (fields.is(".global") || fields.is(".weak")) {
                exported.addAll(Arguments.split(cursor.rest()));
            }
            depth += nesting(fields);
        }
        labels.removeAll(exported);
        Macro macro = new Macro(name, new NameMap<>(), body, new NameMap<>());
        for (int i = 0; i < parameters.size(); i++) {
            macro.parameters.put(parameters.get(i), i);
        }
        labels.forEach(label -> macro.labels.put(label, label));
        return macro;
    }

    /** Null if there is no such parameter. */
    @Nullable
    Integer positionOf(String parameter, boolean ignoreCase) {
        parameters.setIgnoreCase(ignoreCase);
        return parameters.get(parameter);
    }

    boolean ownsLabel(String label, boolean ignoreCase) {
        labels.setIgnoreCase(ignoreCase);
        return labels.get(label) != null;
    }

    /** 1 for a line that opens a body, -1 for one that ends it. */
    static int nesting(Fields fields) {
        if (fields.is(".endm")) {
            return -1;
        }
        return OPENERS.contains(fields.operation().toLowerCase(Locale.ROOT)) ? 1 : 0;
    }

    /** Lets a label such as {@code name\?n} be read as one word. */
    static String withoutOperators(String text) {
        return text.replace('\\', '_').replace('?', '_').replace('%', '_').replace('^', '_');
    }

    private static boolean isName(String label) {
        return !label.isEmpty() && Cursor.isNameStart(label.charAt(0));
    }
}
