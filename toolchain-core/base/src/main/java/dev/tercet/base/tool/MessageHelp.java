package dev.tercet.base.tool;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Catalogue;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Message;
import dev.tercet.base.source.Markup;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The text of {@code --diag}. */
public final class MessageHelp {
    private enum Format {
        TEXT("", "", "\n    ", "\n\n", "", text -> text),
        HTML(
                "<!DOCTYPE html>\n<title>Messages</title>\n<dl>\n",
                "<dt>",
                "</dt><dd>",
                "</dd>\n",
                "</dl>\n",
                Markup::escape),
        RTF(
                "{\\rtf1\\ansi\n",
                "{\\b ",
                "}\\par\n",
                "\\par\\par\n",
                "}\n",
                text -> text.replaceAll("[\\\\{}]", "\\\\$0"));

        private final String opening;
        private final String beforeHeading;
        private final String afterHeading;
        private final String afterEntry;
        private final String closing;
        private final UnaryOperator<String> escape;

        Format(
                String opening,
                String beforeHeading,
                String afterHeading,
                String afterEntry,
                String closing,
                UnaryOperator<String> escape) {
            this.opening = opening;
            this.beforeHeading = beforeHeading;
            this.afterHeading = afterHeading;
            this.afterEntry = afterEntry;
            this.closing = closing;
            this.escape = escape;
        }
    }

    private MessageHelp() {}

    /** Every message that the tool can give, in order of number. */
    public static List<Message> catalogue(Tool tool) {
        List<Class<?>> holders = new ArrayList<>(tool.messageClasses());
        holders.add(CommonMessages.class);
        return Catalogue.of(holders);
    }

    /** The first line of the message's text, with dots for the parts that vary. */
    public static String heading(Message message) {
        String firstLine = message.template().lines().findFirst().orElse("");
        return message.code() + ": "
                + firstLine.replaceAll("(?<!%)(%[-#+0-9.,$]*[a-zA-Z])+", "...").replace("%%", "%");
    }

    static String explain(Tool tool, String request) {
        int colon = request.indexOf(':');
        Format format = colon < 0 ? Format.TEXT : format(request.substring(0, colon));
        StringBuilder text = new StringBuilder(format.opening);
        for (Message message : select(catalogue(tool), request.substring(colon + 1))) {
            text.append(format.beforeHeading)
                    .append(format.escape.apply(heading(message)))
                    .append(format.afterHeading)
                    .append(format.escape.apply(message.explanation()))
                    .append(format.afterEntry);
        }
        return text.append(format.closing).toString();
    }

    private static Format format(String name) {
        for (Format format : Format.values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new Abort(CommonMessages.BAD_OPTION_VALUE.of("--diag", "'" + name + "' is not one of text, html, rtf"));
    }

    private static List<Message> select(List<Message> catalogue, String numbers) {
        if (numbers.equals("all")) {
            return catalogue;
        }
        List<Message> selected = new ArrayList<>();
        for (String wanted : numbers.split(",")) {
            String digits = wanted.replaceFirst("^[A-Za-z]?0*", "");
            selected.add(catalogue.stream()
                    .filter(message -> String.valueOf(message.number()).equals(digits))
                    .findFirst()
                    .orElseThrow(() -> new Abort(CommonMessages.UNKNOWN_MESSAGE.of(wanted))));
        }
        return selected;
    }
}
