package dev.tercet.misra.source;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Position;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.base.tool.Workers;
import dev.tercet.misra.model.Excuses;
import dev.tercet.misra.model.Finding;
import dev.tercet.misra.model.Places;
import dev.tercet.misra.model.Rule;
import dev.tercet.misra.model.Settings;
import dev.tercet.misra.source.Findings.Entry;
import dev.tercet.preprocessor.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Puts the findings of one file in order, drops repeats, and reports those that nothing excuses. */
public final class Verdicts {
    private static final int MAX_EXCERPT = 200;

    private final Settings settings;
    private final Recording recording;
    private final Map<String, String[]> sourceLines = new ConcurrentHashMap<>();

    public Verdicts(Settings settings, Recording recording) {
        this.settings = settings;
        this.recording = recording;
    }

    /** Gives all findings, excused or not. */
    public List<Finding> conclude(List<Findings> groups, Excuses excuses, ToolContext context) {
        List<Entry> entries = inOrder(groups);
        List<Finding> described = Workers.map(entries, this::describe);
        List<Finding> all = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            all.add(excuses.judge(described.get(i), excuses.hasDeviations() ? places(entries.get(i)) : List.of()));
            if (all.get(i).status() == Finding.Status.OPEN) {
                open.add(i);
            }
        }
        context.reportAll(Workers.map(open, i -> diagnose(all.get(i), entries.get(i))));
        return all;
    }

    /** Of the entries for one rule at one place, the first is kept. */
    private static List<Entry> inOrder(List<Findings> groups) {
        List<Entry> sorted = new ArrayList<>();
        groups.forEach(group -> sorted.addAll(group.entries));
        sorted.sort((a, b) -> Places.compare(a.position(), b.position()));
        List<Entry> kept = new ArrayList<>();
        List<String> rulesHere = new ArrayList<>();
        for (Entry entry : sorted) {
            if (!kept.isEmpty() && Places.compare(kept.get(kept.size() - 1).position(), entry.position()) != 0) {
                rulesHere.clear();
            }
            if (!rulesHere.contains(entry.rule().number())) {
                rulesHere.add(entry.rule().number());
                kept.add(entry);
            }
        }
        return kept;
    }

    private Finding describe(Entry entry) {
        String text = entry.quoted() ? unicode(entry.text()) : entry.text();
        String source = entry.quoted() ? excerpt(entry.position()) : "";
        return new Finding(entry.rule(), entry.position(), text, source, Finding.Status.OPEN, "");
    }

    private static List<Position> places(Entry entry) {
        List<Position> places = new ArrayList<>();
        Token at = entry.token();
        while (at != null) {
            places.add(at.spelling());
            at = at.expansion() == null ? null : at.expansion().name();
        }
        return places;
    }

    private Diagnostic diagnose(Finding finding, Entry entry) {
        Rule rule = finding.rule();
        Token trace = entry.trace();
        return trace == null
                ? settings.diagnose(finding)
                : trace.diagnose(settings.message(rule), rule.number(), finding.text())
                        .withSeverity(settings.severity(rule));
    }

    private String excerpt(Position position) {
        String[] lines = sourceLines.computeIfAbsent(position.file(), this::strippedLines);
        String line = position.line() >= 1 && position.line() <= lines.length ? lines[position.line() - 1] : "";
        return unicode(line.substring(0, Math.min(line.length(), MAX_EXCERPT)));
    }

    private String[] strippedLines(String file) {
        return Arrays.stream(recording.texts.getOrDefault(file, "").split("\n"))
                .map(String::strip)
                .toArray(String[]::new);
    }

    private static String unicode(String byteText) {
        for (int i = 0; i < byteText.length(); i++) {
            if (byteText.charAt(i) > 0x7F) {
                return SourceText.toUnicode(byteText);
            }
        }
        return byteText;
    }
}
