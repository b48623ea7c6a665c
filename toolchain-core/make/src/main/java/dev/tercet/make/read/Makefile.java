package dev.tercet.make.read;

import dev.tercet.base.diag.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of all makefiles that have been read. */
public final class Makefile {
    /** A way to make a whole kind of file. In its names, {@code %} stands for what the files have in common. */
    public record ImplicitRule(String target, List<FileName> sources, List<Command> commands) {
        /** The sources for a target; none if the rule is not for it. */
        public Optional<List<FileName>> sourcesOf(FileName name) {
            return Stems.of(name.key(), target)
                    .filter(stem -> !stem.isEmpty())
                    .map(stem -> sources.stream()
                            .map(source -> new FileName(source.text().replace("%", stem), name.quoted()))
                            .toList());
        }
    }

    private static final String SUFFIXES = ".SUFFIXES";

    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final List<Rule> patterns = new ArrayList<>();
    private @Nullable FileName firstTarget;

    public Optional<Rule> rule(String key) {
        return Optional.ofNullable(rules.get(key));
    }

    public Set<String> targets() {
        return rules.keySet();
    }

    /** The target to build if none is named. */
    public Optional<FileName> firstTarget() {
        return Optional.ofNullable(firstTarget);
    }

    /** Whether a special target such as {@code .PRECIOUS} lists the name, or stands alone and so covers all. */
    public boolean covers(String special, FileName name) {
        return rule(special)
                .filter(rule -> rule.dependsOn(name) || (!special.equals(".PHONY") && rule.isBare()))
                .isPresent();
    }

    /** Pattern rules, then suffix rules in the order of their sources in {@code .SUFFIXES}. */
    public List<ImplicitRule> implicitRules() {
        List<ImplicitRule> all = new ArrayList<>();
        for (Rule pattern : patterns) {
            all.add(new ImplicitRule(pattern.target().key(), pattern.dependencies(), pattern.commands()));
        }
        List<FileName> suffixes = rule(SUFFIXES).map(Rule::dependencies).orElse(List.of());
        for (FileName from : suffixes) {
            for (Rule rule : rules.values()) {
                String key = rule.target().key();
                if (key.startsWith(from.text() + ".") && !key.contains("/")) {
                    String to = key.substring(from.text().length());
                    all.add(new ImplicitRule("%" + to, List.of(FileName.of("%" + from.text())), rule.commands()));
                }
            }
        }
        all.removeIf(rule -> rule.commands().isEmpty());
        return all;
    }

    Rule add(FileName target, List<FileName> dependencies, Position position) {
        String key = target.key();
        Rule rule = new Rule(target, position);
        if (key.contains("%") && !target.quoted()) {
            patterns.add(rule);
        } else {
            rule = Objects.requireNonNullElse(rules.putIfAbsent(key, rule), rule);
            if (firstTarget == null
                    && (!target.text().startsWith(".") || target.text().matches(".*[/\\\\].*"))) {
                firstTarget = target;
            }
        }
        if (key.equals(SUFFIXES) && dependencies.isEmpty()) {
            rule.clearDependencies();
        }
        rule.addDependencies(dependencies);
        return rule;
    }
}
