package dev.tercet.base.option;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Limits;
import dev.tercet.base.diag.Suggestions;
import dev.tercet.base.option.CommandLine.Item;
import dev.tercet.base.source.SourceText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads words against an {@link OptionTable}. A short flag's argument is attached or the next word; a long flag's
 * follows {@code =} or is the next word. Long flags may be shortened, and short switches may share one dash.
 */
public final class CommandLineParser {
    /** The long flag by which a table's option-file option is recognised. */
    public static final String OPTION_FILE = "--option-file";

    private static final int MAX_FILE_DEPTH = 25;

    private record Match(Option<?> option, String flag) {}

    private final OptionTable table;
    private final Function<String, String> optionFiles;
    private final List<Item> items = new ArrayList<>();
    private int filesRead;

    private CommandLineParser(OptionTable table, Function<String, String> optionFiles) {
        this.table = table;
        this.optionFiles = optionFiles;
    }

    /**
     * Parses the words, or throws {@link Abort} at the first that is wrong.
     *
     * @param optionFiles gives the byte text of an option file, by name
     */
    public static CommandLine parse(OptionTable table, List<String> words, Function<String, String> optionFiles) {
        CommandLineParser parser = new CommandLineParser(table, optionFiles);
        parser.readWords(words, 0);
        return new CommandLine(parser.items);
    }

    /** As above, for words that may not name option files. */
    public static CommandLine parse(OptionTable table, List<String> words) {
        return parse(table, words, name -> {
            throw new Abort(CommonMessages.BAD_OPTION_FILE.of("'" + name + "' cannot be used here"));
        });
    }

    private void readWords(List<String> words, int depth) {
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(operand -> items.add(new Item(null, operand)));
            } else if (word.startsWith("--")) {
                readLong(word, rest, depth);
            } else if (word.startsWith("-") && word.length() > 1) {
                readShort(word, rest, depth);
            } else {
                items.add(new Item(null, word));
            }
        }
    }

    private void readLong(String word, Iterator<String> rest, int depth) {
        int equals = word.indexOf('=');
        Match match = longMatch(equals < 0 ? word : word.substring(0, equals));
        String attached = equals < 0 ? null : word.substring(equals + 1);
        if (attached != null && !match.option().takesArgument()) {
            throw new Abort(CommonMessages.BAD_OPTION_VALUE.of(match.flag(), "it takes no argument"));
        }
        String argument = attached != null ? attached : detachedArgument(match, rest);
        add(taking(match, argument), argument, rest, depth);
    }

    /** Of options that share a long flag, as the compiler's and the linker's {@code --core} do, the first that fits. */
    private Match taking(Match first, String argument) {
        for (Option<?> option : table.options()) {
            if (option.flags().contains(first.flag())
                    && option.takesArgument() == first.option().takesArgument()
                    && fault(option, argument) == null) {
                return new Match(option, first.flag());
            }
        }
        return first;
    }

    private void readShort(String word, Iterator<String> rest, int depth) {
        String remaining = word;
        while (remaining.length() > 1) {
            Match match = shortMatch(remaining, word);
            String tail = remaining.substring(match.flag().length());
            if (match.option().takesArgument()) {
                add(match, tail.isEmpty() ? null : tail, rest, depth);
                return;
            }
            add(match, null, rest, depth);
            if (tail.startsWith("-")) {
                throw unknown(word);
            }
            remaining = "-" + tail;
        }
    }

    private void add(Match match, @Nullable String attached, Iterator<String> rest, int depth) {
        Option<?> option = match.option();
        String refusal = option.refusal();
        if (refusal != null) {
            throw new Abort(CommonMessages.UNSUPPORTED_OPTION.of(match.flag(), refusal));
        }
        String argument = attached != null ? attached : detachedArgument(match, rest);
        if (option.takesArgument() && option.impliedArgument() == null && argument.isEmpty()) {
            String wanted = option.type().placeholder();
            throw new Abort(
                    CommonMessages.BAD_OPTION_VALUE.of(match.flag(), "its argument (" + wanted + ") is missing"));
        }
        String fault = fault(option, argument);
        if (fault != null) {
            throw new Abort(CommonMessages.BAD_OPTION_VALUE.of(match.flag(), fault));
        }
        if (option.flags().contains(OPTION_FILE)) {
            readOptionFile(argument, depth + 1);
        } else {
            items.add(new Item(option, argument));
        }
    }

    private static String detachedArgument(Match match, Iterator<String> rest) {
        String implied = match.option().impliedArgument();
        if (implied != null) {
            return implied;
        }
        return match.option().takesArgument() && rest.hasNext() ? rest.next() : "";
    }

    private static <T> @Nullable String fault(Option<T> option, String argument) {
        try {
            option.type().parse(argument, option.byDefault());
            return null;
        } catch (BadValueException e) {
            return e.reason();
        }
    }

    private void readOptionFile(String name, int depth) {
        if (depth > MAX_FILE_DEPTH) {
            throw new Abort(CommonMessages.BAD_OPTION_FILE.of("'" + name + "' is nested too deeply"));
        }
        Limits.check(++filesRead, Limits.MAX_INCLUSIONS, "option files", null);
        readWords(Words.split(SourceText.toUnicode(optionFiles.apply(name)), name), depth);
    }

    private Match longMatch(String given) {
        List<Match> matches = new ArrayList<>();
        for (Option<?> option : table.options()) {
            if (option.flags().contains(given)) {
                return new Match(option, given);
            }
            option.flags().stream()
                    .filter(flag -> flag.startsWith(given))
                    .findFirst()
                    .ifPresent(flag -> matches.add(new Match(option, flag)));
        }
        List<String> flags = matches.stream().map(Match::flag).distinct().toList();
        if (flags.size() > 1) {
            throw new Abort(CommonMessages.AMBIGUOUS_OPTION.of(given, String.join(" or ", flags)));
        }
        return matches.stream().findFirst().orElseThrow(() -> unknown(given));
    }

    /** Of options that share a flag, as the control program's and a tool's do, the first that fits the word wins. */
    private Match shortMatch(String text, String word) {
        List<Match> matches = new ArrayList<>();
        for (Option<?> option : table.options()) {
            for (String flag : option.flags()) {
                if (text.startsWith(flag)) {
                    matches.add(new Match(option, flag));
                }
            }
        }
        if (matches.isEmpty()) {
            throw unknown(word);
        }
        matches.sort(Comparator.comparingInt(match -> -match.flag().length()));
        for (Match match : matches) {
            String tail = text.substring(match.flag().length());
            if (tail.isEmpty() || (match.option().takesArgument() && fault(match.option(), tail) == null)) {
                return match;
            }
        }
        return matches.get(0);
    }

    private Abort unknown(String word) {
        List<String> flags = table.options().stream()
                .flatMap(option -> option.flags().stream())
                .toList();
        return new Abort(CommonMessages.UNKNOWN_OPTION.of(word, Suggestions.hint(word, flags)));
    }
}
