package dev.tercet.cfront.check;

import dev.tercet.cfront.tree.PragmaState;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The state that pragmas set, with the earlier values that {@code restore} brings back. */
public final class Pragmas {
    private final Map<PragmaState.Setting, Deque<String>> settings = new EnumMap<>(PragmaState.Setting.class);
    private final Map<String, Deque<String>> sectionNames = new TreeMap<>();
    private final Deque<String> renamedTypes = new ArrayDeque<>();
    private final Deque<List<String>> optimize = new ArrayDeque<>();
    private final Deque<List<String>> warnings = new ArrayDeque<>();
    private PragmaState current = PragmaState.NONE;

    public PragmaState current() {
        return current;
    }

    /** An empty value leaves the setting to the command line. */
    public void set(PragmaState.Setting setting, String value) {
        settings.computeIfAbsent(setting, key -> new ArrayDeque<>()).push(value);
        update();
    }

    public void restore(PragmaState.Setting setting) {
        settings.getOrDefault(setting, new ArrayDeque<>()).poll();
        update();
    }

    /** An empty name brings back the default one. */
    public void nameSections(String type, String name) {
        sectionNames.computeIfAbsent(type, key -> new ArrayDeque<>()).push(name);
        renamedTypes.push(type);
        update();
    }

    public void restoreSections(String type) {
        sectionNames.getOrDefault(type, new ArrayDeque<>()).poll();
        renamedTypes.removeFirstOccurrence(type);
        update();
    }

    /** Undoes the last renaming, whatever its type. */
    public void restoreLatestSections() {
        if (!renamedTypes.isEmpty()) {
            restoreSections(renamedTypes.element());
        }
    }

    public void optimize(String flags) {
        List<String> arguments = new ArrayList<>(current.optimize());
        // The same argument overrules all that it did before, so pragmas that are never closed do not pile up.
        arguments.remove(flags);
        arguments.add(flags);
        optimize.push(List.copyOf(arguments));
        update();
    }

    /** False if no {@code #pragma optimize} is open. */
    public boolean endOptimize() {
        if (optimize.isEmpty()) {
            return false;
        }
        optimize.pop();
        update();
        return true;
    }

    /** From now on exactly these warnings are off. */
    public void disableWarnings(List<String> numbers) {
        warnings.push(numbers.stream().distinct().toList());
        update();
    }

    public void restoreWarnings() {
        warnings.poll();
        update();
    }

    private void update() {
        List<String> disabled = warnings.isEmpty() ? List.of() : warnings.element();
        List<String> arguments = optimize.isEmpty() ? List.of() : optimize.element();
        current = new PragmaState(latest(settings), latest(sectionNames), arguments, disabled);
    }

    private static <K> Map<K, String> latest(Map<K, Deque<String>> histories) {
        Map<K, String> values = new LinkedHashMap<>();
        histories.forEach((key, history) -> {
            if (!history.isEmpty() && !history.element().isEmpty()) {
                values.put(key, history.element());
            }
        });
        return Collections.unmodifiableMap(values);
    }
}
