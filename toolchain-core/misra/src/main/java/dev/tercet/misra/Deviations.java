package dev.tercet.misra;

import dev.tercet.base.diag.Diagnostics;
import dev.tercet.base.diag.Position;
import dev.tercet.base.source.SourceText;
import dev.tercet.misra.model.Deviation;
import dev.tercet.misra.model.Edition;
import dev.tercet.misra.model.MisraMessages;
import dev.tercet.misra.model.Settings;
import dev.tercet.misra.source.Line;
import dev.tercet.misra.source.Recording;
import dev.tercet.preprocessor.Literals;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the deviations that comments and pragmas state. */
final class Deviations {
    private static final Pattern FORM =
            Pattern.compile("misra\\s+(deviate|begin|end|file)\\b([\\d.,\\s]*):?(.*)", Pattern.DOTALL);

    private final Settings settings;
    private final Diagnostics diagnostics;
    private final Map<String, Deviation> found = new LinkedHashMap<>();
    private final Map<String, Deviation> open = new LinkedHashMap<>();
    private final Set<String> ended = new HashSet<>();

    private Deviations(Settings settings, Diagnostics diagnostics) {
        this.settings = settings;
        this.diagnostics = diagnostics;
    }

    static List<Deviation> read(Recording recording, Settings settings, Diagnostics diagnostics) {
        Deviations reader = new Deviations(settings, diagnostics);
        List<Remark> remarks = new ArrayList<>();
        for (Recording.Comment comment : recording.comments) {
            if (comment.token().text().contains("misra")) {
                remarks.add(
                        new Remark(comment.token(), comment.content(), comment.lineIndex(), comment.trailing(), false));
            }
        }
        for (int i = 0; i < recording.lines.size(); i++) {
            Line line = recording.lines.get(i);
            if (!line.isSkipped() && line.isDeviation()) {
                remarks.add(
                        new Remark(line.first(), Literals.spell(line.from(2)).strip(), i + 1, false, true));
            }
        }
        for (Recording.PragmaOperator pragma : recording.pragmaOperators) {
            if (pragma.text().matches("misra\\b.*")) {
                boolean amidCode = !recording.lines.get(pragma.lineIndex()).isOneCall();
                remarks.add(new Remark(pragma.site(), pragma.text(), pragma.lineIndex() + 1, amidCode, true));
            }
        }
        remarks.sort(Comparator.comparingInt(remark -> remark.token().line()));
        remarks.forEach(remark -> reader.parse(remark, recording.lines));
        reader.open
                .values()
                .forEach(region -> reader.refuse(
                        region.position(), "has no 'misra end " + region.rule().number() + "' in its file"));
        return List.copyOf(reader.found.values());
    }

    /** {@code next} is the index of the first line that starts after it. */
    private record Remark(Token token, String text, int next, boolean trailing, boolean pragma) {
        int subjectLine(List<Line> lines) {
            int at = next;
            while (at < lines.size() && lines.get(at).isDeviation()) {
                at++;
            }
            return trailing || at == lines.size()
                    ? token.line()
                    : lines.get(at).first().line();
        }
    }

    private void parse(Remark remark, List<Line> lines) {
        Position position = remark.token().spelling();
        Matcher parts = FORM.matcher(SourceText.toUnicode(remark.text()));
        if (!parts.matches()) {
            if (remark.pragma()) {
                refuse(position, "must start with deviate, begin, end or file");
            }
            return;
        }
        String verb = parts.group(1);
        String reason =
                parts.group(3).replaceAll("(?<!\\s)\\s*\n[\\s*]*", " ").strip().replaceFirst("^\"(.*)\"$", "$1");
        if (parts.group(2).isBlank() || (reason.isBlank() && !verb.equals("end"))) {
            refuse(position, parts.group(2).isBlank() ? "names no rule" : "gives no reason");
            return;
        }
        for (String number : parts.group(2).strip().split("[,\\s]+")) {
            if (!Edition.ofRule(number).has(number)) {
                refuse(position, "names rule '" + number + "', which does not exist");
            } else if (settings.checks(number)) {
                int line = verb.equals("deviate") ? remark.subjectLine(lines) : position.line();
                apply(verb, new Deviation(settings.edition().rule(number), position, line, line, reason));
            }
        }
    }

    private void apply(String verb, Deviation here) {
        String key = here.rule().number() + " " + here.position().file();
        switch (verb) {
            case "deviate" -> found.put(here.identity(), here);
            case "file" -> add(here, 1, Integer.MAX_VALUE);
            case "begin" -> {
                Deviation outer = open.putIfAbsent(key, here);
                if (outer != null && !outer.equals(here)) {
                    refuse(here.position(), "begins inside another for the same rule");
                }
            }
            default -> {
                Deviation start = open.remove(key);
                // A header that is read twice gives each of its remarks twice.
                if (start != null) {
                    add(start, start.firstLine(), here.lastLine());
                    ended.add(here.identity());
                } else if (!ended.contains(here.identity())) {
                    refuse(here.position(), "ends a region that has not begun");
                }
            }
        }
    }

    private void add(Deviation start, int first, int last) {
        found.put(start.identity(), new Deviation(start.rule(), start.position(), first, last, start.reason()));
    }

    private void refuse(Position position, String problem) {
        diagnostics.report(MisraMessages.BAD_DEVIATION.at(position, problem));
    }
}
