package dev.tercet.ide.misra.fixes;

import dev.tercet.ide.core.build.MisraFinding;
import java.util.Optional;
import java.util.OptionalInt;

/** The edits that mend a finding and keep the meaning. Where macros or directives leave a doubt, there is none. */
record Repairs(CText code) {
    /** Goes by the checks behind the rule, which both editions share. */
    Optional<Edit> of(MisraFinding finding, int offset) {
        int token = code.indexAt(offset);
        String text = finding.text();
        return finding.rule().checks().stream()
                .map(check -> switch (check) {
                    case "2.2" -> blockComment(offset);
                    case "10.6" -> text.endsWith("has no U") ? suffix(token) : Optional.<Edit>empty();
                    case "12.1" -> new Operands(code).encloseOperation(token);
                    case "12.5" ->
                        isMacroOrName(token) ? Optional.<Edit>empty() : new Operands(code).encloseLogicalOperand(token);
                    case "14.8", "14.9" -> braces(text.contains("'else'") ? elseBefore(token) : token);
                    case "14.10" -> finalElse(token);
                    case "15.3" -> text.endsWith("no default") ? defaultClause(token) : Optional.<Edit>empty();
                    case "19.10" -> text.startsWith("the parameter") ? parameter(token) : Optional.<Edit>empty();
                    default -> Optional.<Edit>empty();
                })
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A comment on a line of its own covers the next line, with all that backslashes join to it. */
    Edit deviation(String rule, String reason, int offset) {
        int start = code.lineStart(offset);
        while (code.continues(start)) {
            start = code.previousLineStart(start);
        }
        String comment = "/* misra deviate " + rule + ": " + reason + " */";
        OptionalInt outside = code.endOfCommentAround(start);
        if (outside.isPresent()) {
            // Comments do not nest. One that shares a line with code covers that line.
            return new Edit("Add Deviation", outside.getAsInt(), outside.getAsInt(), " " + comment);
        }
        return new Edit("Add Deviation", start, start, code.indentAt(start) + comment + "\n");
    }

    /** A finding of an operation stands on a name only if the operation is inside that macro. */
    private boolean isMacroOrName(int token) {
        return code.word(token).matches("\\w*");
    }

    private Optional<Edit> blockComment(int offset) {
        int end = code.lineEnd(offset);
        String comment = code.text.substring(offset, end).strip();
        if (!comment.startsWith("//") || comment.endsWith("\\")) {
            return Optional.empty();
        }
        String words = comment.replaceFirst("^/+", "").replace("*/", "* /").replace("/*", "/ *");
        return Optional.of(new Edit("Change to a block comment", offset, end, "/* " + words.strip() + " */"));
    }

    private Optional<Edit> suffix(int token) {
        if (!code.word(token).matches("\\d\\w*")) {
            return Optional.empty();
        }
        int at = code.start(token) + code.word(token).replaceFirst("[lL]+$", "").length();
        return Optional.of(new Edit("Add the suffix U", at, at, "U"));
    }

    private Optional<Edit> parameter(int token) {
        return code.has(token)
                ? Optional.of(
                        new Edit("Add parentheses", code.start(token), code.end(token), "(" + code.word(token) + ")"))
                : Optional.empty();
    }

    private int elseBefore(int token) {
        int index = token - 1;
        while (code.has(index) && !code.word(index).matches("else|[;{}]")) {
            index--;
        }
        return index;
    }

    private Optional<Edit> braces(int keyword) {
        int first = code.bodyOf(keyword);
        int last = code.lastOf(first);
        if (!code.isPlain(keyword, last)) {
            return Optional.empty();
        }
        String indent = code.indentAt(code.start(keyword));
        int start = code.end(first - 1);
        int end = endWithComment(last);
        String body = code.text.substring(start, end);
        if (code.lineEnd(start) >= code.start(first)) {
            body = "\n" + deeper(indent) + body.stripLeading();
        }
        return Optional.of(new Edit("Add braces", start, end, " {" + body + "\n" + indent + "}"));
    }

    /** The body must have braces, or the new else could attach to an if inside it. */
    private Optional<Edit> finalElse(int keyword) {
        int last = code.lastOf(keyword);
        if (!code.word(keyword).equals("if")
                || !code.word(code.bodyOf(keyword)).equals("{")
                || !code.isPlain(keyword, last)) {
            return Optional.empty();
        }
        String indent = code.indentAt(code.start(keyword));
        String clause = " else {\n" + deeper(indent) + "/* Nothing to do. */\n" + indent + "}";
        return Optional.of(new Edit("Add a final else", code.end(last), code.end(last), clause));
    }

    private Optional<Edit> defaultClause(int keyword) {
        int open = code.bodyOf(keyword);
        int close = code.lastOf(open);
        if (!code.word(keyword).equals("switch") || !code.word(open).equals("{") || !code.isPlain(keyword, close)) {
            return Optional.empty();
        }
        String indent = code.indentAt(code.start(open + 1));
        int at = code.text.substring(0, code.start(close)).stripTrailing().length();
        return Optional.of(
                new Edit("Add a default clause", at, at, "\n" + indent + "default:\n" + deeper(indent) + "break;"));
    }

    /** Where a token ends, or the comment that is all that follows it on its line. */
    private int endWithComment(int token) {
        int end = code.lineEnd(code.end(token));
        String rest = code.text.substring(code.end(token), end).strip();
        boolean block = rest.startsWith("/*") && rest.indexOf("*/", 2) == rest.length() - 2;
        return block || (rest.startsWith("//") && !rest.endsWith("\\")) ? end : code.end(token);
    }

    private static String deeper(String indent) {
        return indent + (indent.contains("\t") ? "\t" : "    ");
    }
}
