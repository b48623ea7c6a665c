package dev.tercet.project.options;

import dev.tercet.base.option.BadValueException;
import dev.tercet.base.option.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Option values, as the arguments of each option's occurrences. An option with no occurrence is a <em>reset</em>: it
 * undoes what a lower layer gave. Keys that no table knows are carried along. Immutable.
 *
 * <p>In a project file an occurrence is a line {@code key} or {@code key=argument}, and a reset is {@code !key}.
 */
public final class Settings {
    public static final Settings EMPTY = new Settings(Map.of());

    private final Map<String, List<String>> byKey;

    private Settings(Map<String, List<String>> byKey) {
        this.byKey = byKey;
    }

    public static Settings parse(List<String> lines) {
        Map<String, List<String>> byKey = new LinkedHashMap<>();
        for (String line : lines) {
            String[] parts = line.strip().split("=", 2);
            String key = parts[0].strip();
            if (key.startsWith("!")) {
                byKey.put(key.substring(1), new ArrayList<>());
            } else {
                byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(parts.length > 1 ? parts[1].strip() : "");
            }
        }
        return new Settings(byKey);
    }

    /** Why the option cannot take these arguments, if it cannot. */
    public static <T> Optional<String> fault(Option<T> option, List<String> arguments) {
        if (!arguments.isEmpty() && option.refusal() != null) {
            return Optional.of(option.refusal());
        }
        try {
            valueOf(option, arguments);
            return Optional.empty();
        } catch (BadValueException e) {
            return Optional.of(e.reason());
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        byKey.forEach((key, arguments) -> {
            if (arguments.isEmpty()) {
                lines.add("!" + key);
            }
            arguments.forEach(argument -> lines.add(argument.isEmpty() ? key : key + "=" + argument));
        });
        return lines;
    }

    public boolean isEmpty() {
        return byKey.isEmpty();
    }

    public boolean has(Option<?> option) {
        return !arguments(option).isEmpty();
    }

    public List<String> arguments(Option<?> option) {
        return List.copyOf(byKey.getOrDefault(option.key(), List.of()));
    }

    /** The default stands in for a value that is not valid; the tool that receives that will say so. */
    public <T> T get(Option<T> option) {
        try {
            return valueOf(option, arguments(option));
        } catch (BadValueException e) {
            return option.byDefault();
        }
    }

    /** The option's occurrences as command-line words. */
    public List<String> words(Option<?> option) {
        return arguments(option).stream().map(option::spell).toList();
    }

    public Settings with(Option<?> option, List<String> arguments) {
        return overriddenBy(new Settings(Map.of(option.key(), List.copyOf(arguments))));
    }

    /** With more occurrences, which are merged with the earlier ones. */
    public <T> Settings adding(Option<T> option, List<String> more) {
        List<String> all = new ArrayList<>(arguments(option));
        all.addAll(more);
        return with(option, option.type().arguments(with(option, all).get(option)));
    }

    /** A reset for each key. */
    public Settings asResets() {
        Map<String, List<String>> resets = new LinkedHashMap<>(byKey);
        resets.replaceAll((key, arguments) -> List.of());
        return new Settings(resets);
    }

    public Settings withSwitch(Option<Boolean> option, boolean on) {
        return with(option, option.type().arguments(on));
    }

    public Settings overriddenBy(Settings upper) {
        Map<String, List<String>> merged = new LinkedHashMap<>(byKey);
        merged.putAll(upper.byKey);
        return new Settings(merged);
    }

    /** The least that must override {@code lower} to give the values that these settings mention. */
    public Settings differenceFrom(Settings lower) {
        return select(key -> !Objects.equals(byKey.get(key), lower.byKey.getOrDefault(key, List.of())));
    }

    public Settings withoutResets() {
        return differenceFrom(EMPTY);
    }

    public Settings select(Predicate<String> wantedKey) {
        Map<String, List<String>> selected = new LinkedHashMap<>(byKey);
        selected.keySet().removeIf(wantedKey.negate());
        return new Settings(selected);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && byKey.equals(settings.byKey);
    }

    @Override
    public int hashCode() {
        return byKey.hashCode();
    }

    @Override
    public String toString() {
        return lines().toString();
    }

    private static <T> T valueOf(Option<T> option, List<String> arguments) throws BadValueException {
        T value = option.byDefault();
        for (String argument : arguments) {
            String implied = option.impliedArgument();
            value = option.type().parse(argument.isEmpty() && implied != null ? implied : argument, value);
        }
        return value;
    }
}
