package dev.tercet.project.model;

import dev.tercet.base.diag.Abort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The sections of a project file that hold its configurations: {@code [Configuration.Debug]}, and for a member's own
 * options {@code [Configuration.Debug:pump.c]}.
 */
record Configurations(SectionedText text) {
    private static final String PREFIX = "Configuration.";
    private static final char BEFORE_MEMBER = ':';
    private static final String ACTIVE = "Configuration";

    /** Gives each section its usual name, however the file spells that and the member in it. */
    static SectionedText respelt(SectionedText text, UnaryOperator<String> memberName) {
        return text.knownAs(section -> {
            if (!holds(section)) {
                return section;
            }
            String configuration = PREFIX + configurationOf(section);
            return memberOf(section)
                    .map(member -> configuration + BEFORE_MEMBER + memberName.apply(member))
                    .orElse(configuration);
        });
    }

    /** Whether a section is one of these. */
    static boolean holds(String section) {
        return section.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    List<String> names() {
        return text.names().stream()
                .filter(section -> holds(section) && memberOf(section).isEmpty())
                .map(Configurations::configurationOf)
                .toList();
    }

    String active() {
        String named = text.value(FormatVersion.SECTION, ACTIVE).orElse("");
        return named.indexOf(BEFORE_MEMBER) < 0 && text.has(PREFIX + named) ? named : names().get(0);
    }

    String activeSection() {
        return PREFIX + active();
    }

    String activeSectionOf(String member) {
        return activeSection() + BEFORE_MEMBER + member;
    }

    SectionedText activating(String name) {
        return text.withValue(FormatVersion.SECTION, ACTIVE, name);
    }

    /** Those that exist already are emptied. */
    SectionedText addingEmpty(List<String> names) {
        SectionedText changed = text;
        for (String name : names) {
            changed = changed.withLines(PREFIX + name, List.of());
        }
        return changed;
    }

    SectionedText addingCopyOfActive(String name) {
        if (!name.matches("[\\w-]+") || text.has(PREFIX + name)) {
            throw new Abort(ProjectMessages.BAD_NAME.of(name, "the name of a new configuration"));
        }
        String active = active();
        Map<String, List<String>> copies = new LinkedHashMap<>();
        for (String section : text.names()) {
            if (belongsTo(section, active)) {
                String member = section.substring(PREFIX.length() + active.length());
                copies.put(PREFIX + name + member, text.lines(section));
            }
        }
        return text.withLines(copies);
    }

    SectionedText without(String name) {
        return text.without(section -> belongsTo(section, name));
    }

    /** Drops the chosen members' options from every configuration. */
    SectionedText withoutMembers(Predicate<String> chosen) {
        return text.without(
                section -> holds(section) && memberOf(section).filter(chosen).isPresent());
    }

    private static boolean belongsTo(String section, String configuration) {
        return holds(section) && configurationOf(section).equalsIgnoreCase(configuration);
    }

    private static String configurationOf(String section) {
        int end = section.indexOf(BEFORE_MEMBER);
        return section.substring(PREFIX.length(), end < 0 ? section.length() : end);
    }

    private static Optional<String> memberOf(String section) {
        int before = section.indexOf(BEFORE_MEMBER);
        return before < 0 ? Optional.empty() : Optional.of(section.substring(before + 1));
    }
}
