package dev.tercet.project.model;

import dev.tercet.base.diag.Abort;
import dev.tercet.project.model.SavedForm.Line;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The text of a {@code .psp} or {@code .pjt} file: lines under {@code [headings]}. Keys may repeat and a line need not
 * have a value, so lines are kept as they are, in order, and an edit touches only its own. Names ignore letter case,
 * and sections of one name count as one.
 */
final class SectionedText {
    private record Section(String name, Line heading, List<Line> lines) {}

    private final SavedForm form;
    /** The lines before the first heading. */
    private final List<Line> opening;

    private final List<Section> sections;
    private final Map<String, List<Section>> byName = new LinkedHashMap<>();

    private SectionedText(SavedForm form, List<Line> opening, List<Section> sections) {
        this.form = form;
        this.opening = opening;
        this.sections = List.copyOf(sections);
        for (Section section : sections) {
            byName.computeIfAbsent(folded(section.name()), name -> new ArrayList<>())
                    .add(section);
        }
    }

    static SectionedText startingWith(String signature) {
        return parse((signature + "\n").getBytes(StandardCharsets.UTF_8));
    }

    static SectionedText read(Path file) {
        return parse(ProjectFiles.read(file));
    }

    static SectionedText parse(byte[] bytes) {
        SavedForm.Content content = SavedForm.read(bytes);
        List<Line> opening = new ArrayList<>();
        List<Section> sections = new ArrayList<>();
        List<Line> current = opening;
        for (Line line : content.lines()) {
            String stripped = line.text().strip();
            if (stripped.length() > 2 && stripped.startsWith("[") && stripped.endsWith("]")) {
                current = new ArrayList<>();
                sections.add(new Section(stripped.substring(1, stripped.length() - 1), line, current));
            } else {
                current.add(line);
            }
        }
        return new SectionedText(content.form(), opening, sections);
    }

    /** The part of a line before its {@code =}. */
    static String keyOf(String line) {
        int equals = line.indexOf('=');
        return (equals < 0 ? line : line.substring(0, equals)).strip();
    }

    static String valueOf(String line) {
        int equals = line.indexOf('=');
        return equals < 0 ? "" : line.substring(equals + 1);
    }

    List<String> names() {
        return byName.values().stream().map(same -> same.get(0).name()).toList();
    }

    boolean has(String section) {
        return byName.containsKey(folded(section));
    }

    /** The section's lines, without comments and blank ones. */
    List<String> lines(String section) {
        return allLines(section).filter(SectionedText::isEntry).map(Line::text).toList();
    }

    List<String> values(String section, String key) {
        return lines(section).stream()
                .filter(line -> keyOf(line).equalsIgnoreCase(key))
                .map(line -> valueOf(line).strip())
                .toList();
    }

    Optional<String> value(String section, String key) {
        return values(section, key).stream().findFirst();
    }

    /** The line of the file, counted from 1, on which a section has this text; 1 if it does not. */
    int lineNumber(String section, String line) {
        int number = opening.size();
        for (Section each : sections) {
            number++;
            boolean isWanted = each.name().equalsIgnoreCase(section);
            for (Line candidate : each.lines()) {
                number++;
                if (isWanted && candidate.text().equals(line)) {
                    return number;
                }
            }
        }
        return 1;
    }

    SectionedText withValue(String section, String key, String value) {
        return withValues(section, key, List.of(value));
    }

    /** The key's lines are replaced where the first of them stood. */
    SectionedText withValues(String section, String key, List<String> values) {
        if (values.equals(values(section, key))) {
            return this;
        }
        List<String> lines = new ArrayList<>(lines(section));
        int at = 0;
        while (at < lines.size() && !keyOf(lines.get(at)).equalsIgnoreCase(key)) {
            at++;
        }
        lines.removeIf(line -> keyOf(line).equalsIgnoreCase(key));
        lines.addAll(at, values.stream().map(value -> key + "=" + value).toList());
        return withLines(section, lines);
    }

    /** Replaces what {@link #lines} gives. Comments and blank lines stay. */
    SectionedText withLines(String section, List<String> lines) {
        return withLines(Map.of(section, lines));
    }

    /** The same for several sections. New ones come last, in the map's order. */
    SectionedText withLines(Map<String, List<String>> bySection) {
        Map<String, Section> changed = new LinkedHashMap<>();
        bySection.forEach((name, lines) -> {
            if (!has(name) || !lines.equals(lines(name))) {
                changed.put(folded(name), edited(name, lines));
            }
        });
        Set<String> replaced = Set.copyOf(changed.keySet());
        List<Section> all = new ArrayList<>();
        for (Section section : sections) {
            String key = folded(section.name());
            Section kept = replaced.contains(key) ? changed.remove(key) : section;
            if (kept != null) {
                all.add(kept);
            }
        }
        all.addAll(changed.values());
        return new SectionedText(form, opening, all);
    }

    SectionedText without(Predicate<String> sectionName) {
        List<Section> kept = new ArrayList<>(sections);
        kept.removeIf(section -> sectionName.test(section.name()));
        return new SectionedText(form, opening, kept);
    }

    /** Changes the names that sections go by here. The file keeps its own spelling. */
    SectionedText knownAs(UnaryOperator<String> name) {
        return new SectionedText(
                form,
                opening,
                sections.stream()
                        .map(section -> new Section(name.apply(section.name()), section.heading(), section.lines()))
                        .toList());
    }

    byte[] bytes() {
        List<Line> all = new ArrayList<>(opening);
        for (Section section : sections) {
            all.add(section.heading());
            all.addAll(section.lines());
        }
        return form.write(all);
    }

    private Stream<Line> allLines(String section) {
        return byName.getOrDefault(folded(section), List.of()).stream().flatMap(each -> each.lines().stream());
    }

    private Section edited(String name, List<String> lines) {
        requireOneLine(name);
        lines.forEach(SectionedText::requireOneLine);
        List<Section> same = byName.get(folded(name));
        if (same == null) {
            return new Section(name, form.newLine("[" + name + "]"), merged(List.of(form.newLine("")), lines));
        }
        return new Section(
                same.get(0).name(), same.get(0).heading(), merged(allLines(name).toList(), lines));
    }

    /** An entry that stays keeps its bytes. It, or one that takes its place, keeps the comments above it. */
    private List<Line> merged(List<Line> old, List<String> wanted) {
        Map<String, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            places.computeIfAbsent(old.get(i).text(), text -> new ArrayDeque<>())
                    .add(i);
        }
        List<Line> lines = new ArrayList<>();
        int passed = 0;
        for (String text : wanted) {
            Integer same = places.getOrDefault(text, new ArrayDeque<>()).poll();
            int end = same == null ? endOfReplaced(old, passed, text) : Math.max(same + 1, passed);
            addRemarks(old.subList(passed, end), lines);
            lines.add(same == null ? form.newLine(text) : old.get(same));
            passed = end;
        }
        addRemarks(old.subList(passed, old.size()), lines);
        return lines;
    }

    /** Just past the next entry if that has the same key; otherwise {@code from}. */
    private static int endOfReplaced(List<Line> old, int from, String text) {
        for (int i = from; i < old.size(); i++) {
            if (isEntry(old.get(i))) {
                return keyOf(old.get(i).text()).equalsIgnoreCase(keyOf(text)) ? i + 1 : from;
            }
        }
        return from;
    }

    private static void addRemarks(List<Line> from, List<Line> to) {
        from.stream().filter(line -> !isEntry(line)).forEach(to::add);
    }

    private static boolean isEntry(Line line) {
        String text = line.text().strip();
        return !text.isEmpty() && !text.startsWith(";");
    }

    private static void requireOneLine(String text) {
        if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
            throw new Abort(ProjectMessages.BAD_NAME.of(text.replaceAll("\\R", " "), "a line of a project file"));
        }
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
