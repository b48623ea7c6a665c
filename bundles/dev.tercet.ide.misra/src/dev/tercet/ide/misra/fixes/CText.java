package dev.tercet.ide.misra.fixes;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** C as it is written, in tokens without the comments. An index past the tokens stands for "not found". */
final class CText {
    private static final Pattern TOKEN = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\r\\n]*+"
            + "|L?\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|L?'(?:[^'\\\\\\n]++|\\\\.)*+'|\\.?\\d(?:[eEpP][-+]|[\\w.])*+|\\w++"
            + "|->|\\+\\+|--|&&|\\|\\||(?:<<|>>|[-+*/%&|^<>=!])=?|\\S");

    final String text;
    private final List<MatchResult> tokens;
    private final List<MatchResult> comments;

    CText(String text) {
        this.text = text;
        Map<Boolean, List<MatchResult>> byComment = TOKEN.matcher(text)
                .results()
                .collect(Collectors.partitioningBy(
                        token -> text.startsWith("/*", token.start()) || text.startsWith("//", token.start())));
        tokens = byComment.getOrDefault(false, List.of());
        comments = byComment.getOrDefault(true, List.of());
    }

    boolean has(int index) {
        return index >= 0 && index < tokens.size();
    }

    String word(int index) {
        return has(index) ? tokens.get(index).group() : "";
    }

    int start(int index) {
        return tokens.get(index).start();
    }

    int end(int index) {
        return tokens.get(index).end();
    }

    /** The first token that starts at the offset or after it. */
    int indexAt(int offset) {
        int index = 0;
        while (has(index) && start(index) < offset) {
            index++;
        }
        return index;
    }

    /** The other bracket of a pair, searching forwards for a step of 1 and backwards for -1. */
    int partner(int bracket, int step) {
        int depth = 0;
        for (int index = bracket; has(index); index += step) {
            depth += switch (word(index)) {
                case "(", "[", "{" -> 1;
                case ")", "]", "}" -> -1;
                default -> 0;
            };
            if (depth == 0) {
                return index;
            }
        }
        return tokens.size();
    }

    /** The first token of the statement that a keyword governs. */
    int bodyOf(int keyword) {
        return switch (word(keyword)) {
            case "if", "for", "while", "switch" -> partner(keyword + 1, 1) + 1;
            case "do", "else" -> keyword + 1;
            default -> tokens.size();
        };
    }

    /** The last token of the statement that starts here. */
    int lastOf(int first) {
        return switch (word(first)) {
            case "{" -> partner(first, 1);
            case "for", "while", "switch" -> lastOf(bodyOf(first));
            case "do" -> semicolonFrom(lastOf(first + 1) + 1);
            case "if" -> {
                int last = lastOf(bodyOf(first));
                yield word(last + 1).equals("else") ? lastOf(last + 2) : last;
            }
            default -> word(first + 1).equals(":") ? lastOf(first + 2) : semicolonFrom(first);
        };
    }

    private int semicolonFrom(int first) {
        int index = first;
        while (has(index) && !word(index).equals(";")) {
            if (word(index).matches("[{}]|if|else|for|switch")) {
                // A macro has hidden where the statement ends.
                return tokens.size();
            }
            index = word(index).equals("(") ? partner(index, 1) + 1 : index + 1;
        }
        return index;
    }

    int lineStart(int offset) {
        int start = offset;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        return start;
    }

    /** Where the line before the one that starts here begins. */
    int previousLineStart(int start) {
        return lineStart(start - (text.startsWith("\r\n", start - 2) ? 2 : 1));
    }

    /** The end of the comment that an offset is inside of. */
    OptionalInt endOfCommentAround(int offset) {
        return comments.stream()
                .filter(comment -> comment.start() < offset && offset < comment.end())
                .mapToInt(MatchResult::end)
                .findFirst();
    }

    int lineEnd(int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    String indentAt(int offset) {
        String line = text.substring(lineStart(offset), lineEnd(offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Whether a backslash joins the line at this offset to the one before. */
    boolean continues(int offset) {
        int start = lineStart(offset);
        return Stream.of("\\\n", "\\\r", "\\\r\n").anyMatch(splice -> text.startsWith(splice, start - splice.length()));
    }

    /** Whether both tokens exist, and their lines and those between are no part of a directive. */
    boolean isPlain(int first, int last) {
        return has(first)
                && has(last)
                && !continues(start(first))
                && IntStream.rangeClosed(indexAt(lineStart(start(first))), last)
                        .noneMatch(index -> word(index).matches("[#\\\\]"));
    }
}
