package dev.tercet.make.read;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Limits;
import dev.tercet.base.diag.Position;
import dev.tercet.base.tool.ToolContext;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expands the macros and functions in the text of one line. */
public final class Expansion {
    private static final int MAX_LENGTH = 1 << 26;
    private static final int MAX_STEPS = 5_000_000;
    private static final int MAX_DEPTH = 1000;
    private static final int USUAL_LENGTH = 1 << 20;
    /** At worst, every other character starts the name of a target. */
    private static final long BYTES_PER_CHARACTER = 64;

    private static final Pattern ESCAPE = Pattern.compile("\\\\([nt\\\\]|[0-7]{1,3})");

    private final Macros macros;
    private final ToolContext context;
    private final @Nullable Position position;
    private final @Nullable Automatic automatic;
    private final Set<String> open = new HashSet<>();
    private Quoting quoting = Quoting.NONE;
    private boolean usedMake;
    private int steps;
    private int depth;

    /** {@code automatic} is null outside a target's commands. */
    public Expansion(Macros macros, ToolContext context, @Nullable Position position, @Nullable Automatic automatic) {
        this.macros = macros;
        this.context = context;
        this.position = position;
        this.automatic = automatic;
    }

    /** Whether {@code $(MAKE)} was met, which makes a command run even in a dry run. */
    public boolean usedMake() {
        return usedMake;
    }

    public String expand(String text) {
        Limits.check(++depth, MAX_DEPTH, "nested macro references", position);
        StringBuilder result = new StringBuilder();
        Quoting outside = quoting;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c != '$' || at + 1 == text.length()) {
                // In an inline file, or after 'rem', an apostrophe may stand alone.
                boolean apostrophe = c == '\'' && quoting == Quoting.NONE && text.indexOf(c, at + 1) < 0;
                quoting = apostrophe ? quoting : quoting.after(c);
                result.append(c);
                at++;
                continue;
            }
            int end = endOfReference(text, at);
            if (end < 0) {
                throw new Abort(MakeMessages.NOT_CLOSED.at(position, text.substring(at, at + 2), "closing bracket"));
            }
            result.append(end == at + 2 ? single(text.charAt(at + 1)) : reference(text.substring(at + 2, end - 1)));
            checkLength(result.length());
            at = end;
        }
        quoting = outside;
        depth--;
        return result.toString();
    }

    private void checkLength(long length) {
        if (length > MAX_LENGTH) {
            throw new Abort(MakeMessages.LIMIT.at(position, MAX_LENGTH, "characters in an expanded line"));
        }
        if (length > USUAL_LENGTH) {
            Limits.checkMemory(BYTES_PER_CHARACTER * length, "the words of this line", position);
        }
    }

    /** The index after the reference whose dollar sign is at {@code start}; -1 if its bracket is not closed. */
    private static int endOfReference(String text, int start) {
        char opening = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
        if (opening != '(' && opening != '{') {
            return Math.min(start + 2, text.length());
        }
        char closing = opening == '(' ? ')' : '}';
        int depth = 0;
        for (int at = start + 1; at < text.length(); at++) {
            depth += text.charAt(at) == opening ? 1 : text.charAt(at) == closing ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** The first of some characters outside quotes and macro references; -1 if there is none. */
    static int find(String line, String wanted, int from) {
        int at = from;
        while (at < line.length() && wanted.indexOf(line.charAt(at)) < 0) {
            char c = line.charAt(at);
            int skipped = c == '$' ? endOfReference(line, at) : c == '"' ? line.indexOf('"', at + 1) + 1 : 0;
            skipped = isEscape(line, at) ? at + 2 : skipped;
            at = skipped < 0 ? line.length() : Math.max(at + 1, skipped);
        }
        return at < line.length() ? at : -1;
    }

    /** Before a blank, the backslash ends a folder's name, as in {@code obj\: ; md obj}. */
    private static boolean isEscape(String line, int at) {
        return (line.startsWith("\\;", at) || line.startsWith("\\:", at))
                && at + 2 < line.length()
                && !Character.isWhitespace(line.charAt(at + 2));
    }

    private String single(char name) {
        return name == '$' ? "$" : macro(String.valueOf(name));
    }

    private String reference(String content) {
        int nameEnd = 0;
        while (nameEnd < content.length() && Character.isLetter(content.charAt(nameEnd))) {
            nameEnd++;
        }
        if (nameEnd > 0 && nameEnd < content.length() && Character.isWhitespace(content.charAt(nameEnd))) {
            if (content.substring(0, nameEnd).equals("if")) {
                return choose(content.substring(nameEnd));
            }
            return function(
                    content.substring(0, nameEnd),
                    expand(content.substring(nameEnd)).strip());
        }
        String name = expand(content);
        int colon = name.indexOf(':');
        int equals = name.indexOf('=', colon + 1);
        if (colon < 0 || equals < 0) {
            return macro(name);
        }
        String from = name.substring(colon + 1, equals);
        String to = name.substring(equals + 1);
        String text = macro(name.substring(0, colon));
        return from.contains("%") ? substitute(text, from, to) : substitute(text, "%" + from, "%" + to);
    }

    /** Replaces each word that fits a pattern; the first {@code %} of the replacement gets its stem. */
    private String substitute(String text, String pattern, String replacement) {
        List<String> words = FileName.words(text);
        checkLength((long) words.size() * replacement.length());
        return words.stream()
                .map(word -> Stems.of(word, pattern)
                        .map(stem -> Stems.put(stem, replacement))
                        .orElse(word))
                .collect(Collectors.joining(" "));
    }

    private String macro(String name) {
        if (++steps > MAX_STEPS) {
            throw new Abort(MakeMessages.LIMIT.at(position, MAX_STEPS, "macro references in one line"));
        }
        String value = automatic == null || name.length() > 2 ? null : automatic.value(name, quoting);
        if (value != null) {
            return value;
        }
        usedMake |= name.equals("MAKE");
        if (!open.add(name)) {
            throw new Abort(MakeMessages.RECURSIVE_MACRO.at(position, name));
        }
        String expanded = expand(Objects.requireNonNullElse(macros.definition(name), ""));
        open.remove(name);
        return expanded;
    }

    private String function(String name, String arguments) {
        List<String> words = FileName.words(arguments);
        String first = words.isEmpty() ? "" : words.get(0);
        String bare = first.replace("\"", "");
        Stream<String> others = words.stream().skip(1);
        return switch (name) {
            case "match" ->
                others.filter(word -> word.replace("\"", "").endsWith(bare)).collect(Collectors.joining(" "));
            case "separate" -> {
                checkLength((long) words.size() * first.length());
                yield others.collect(Collectors.joining(first.startsWith("\"") ? unescape(bare) : first));
            }
            case "strip" -> String.join(" ", words);
            case "wildcard" ->
                FileName.split(arguments).stream().flatMap(this::existing).collect(Collectors.joining(" "));
            case "protect" -> protect(arguments);
            case "exist", "nexist" -> {
                boolean exists = !bare.isEmpty() && Files.exists(context.resolve(Quoting.unprotect(first)));
                yield exists == name.equals("exist")
                        ? arguments.substring(first.length()).strip()
                        : "";
            }
            default -> throw new Abort(MakeMessages.UNKNOWN_FUNCTION.at(position, name));
        };
    }

    /** {@code condition,then[,else]}. Only the part that is chosen is expanded. */
    private String choose(String arguments) {
        int first = find(arguments, ",", 0);
        if (first < 0) {
            throw new Abort(MakeMessages.BAD_LINE.at(position, "a choice is written $(if condition,then,else)"));
        }
        int second = find(arguments, ",", first + 1);
        if (expand(arguments.substring(0, first)).isBlank()) {
            return second < 0 ? "" : expand(arguments.substring(second + 1));
        }
        return expand(arguments.substring(first + 1, second < 0 ? arguments.length() : second));
    }

    private Stream<String> existing(FileName pattern) {
        try {
            return Wildcards.expand(pattern.text(), context).stream()
                    .map(name -> FileName.of(name).asWord());
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_READ.at(position, pattern.text(), ToolContext.reason(e)));
        }
    }

    private static String unescape(String separator) {
        return ESCAPE.matcher(separator)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "n" -> "\n";
                            case "t" -> "\t";
                            case "\\" -> "\\";
                            default -> String.valueOf((char) Integer.parseInt(escape.group(1), 8));
                        }));
    }

    private static String protect(String text) {
        if (text.chars().noneMatch(c -> Character.isWhitespace(c) || c == '"' || c == '\'' || c == '\\')) {
            return text;
        }
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
