package dev.tercet.misra.model;

import dev.tercet.base.diag.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Matches findings with deviations and with a baseline, and remembers which deviations were needed. */
public final class Excuses {
    /** For each rule and file, what holds from a line on. */
    private final Map<String, NavigableMap<Long, Optional<Deviation>>> coverage = new HashMap<>();

    private final Map<String, Integer> baseline = new HashMap<>();
    private final Set<String> used = new LinkedHashSet<>();

    /** Each fingerprint excuses as many findings as it occurs. */
    public Excuses(List<Deviation> deviations, List<String> fingerprints) {
        // What is entered later wins: the one that starts later, then one for a single line, then the first given.
        List<Deviation> sorted = new ArrayList<>(deviations);
        Collections.reverse(sorted);
        sorted.sort(Comparator.comparingInt(Deviation::firstLine)
                .thenComparing(each -> each.firstLine() == each.lastLine()));
        sorted.forEach(this::enter);
        fingerprints.forEach(fingerprint -> baseline.merge(fingerprint, 1, Integer::sum));
    }

    private static String key(Rule rule, Position position) {
        return rule.number() + " " + Places.file(position.file());
    }

    /** The finding with its status. A deviation may cover its own place or any of {@code others}. */
    public Finding judge(Finding finding, List<Position> others) {
        Deviation deviation = covering(finding.rule(), finding.position());
        for (int i = 0; deviation == null && i < others.size(); i++) {
            deviation = covering(finding.rule(), others.get(i));
        }
        if (deviation != null) {
            used.add(deviation.identity());
            return with(finding, Finding.Status.DEVIATED, deviation.reason());
        }
        boolean known = !baseline.isEmpty() && baseline.merge(finding.fingerprint(), -1, Integer::sum) >= 0;
        return known ? with(finding, Finding.Status.BASELINE, "") : finding;
    }

    public boolean hasDeviations() {
        return !coverage.isEmpty();
    }

    /** The identities of the deviations that have covered a finding. */
    public Set<String> used() {
        return used;
    }

    private static Finding with(Finding finding, Finding.Status status, String reason) {
        return new Finding(finding.rule(), finding.position(), finding.text(), finding.source(), status, reason);
    }

    private void enter(Deviation deviation) {
        NavigableMap<Long, Optional<Deviation>> lines =
                coverage.computeIfAbsent(key(deviation.rule(), deviation.position()), absent -> new TreeMap<>());
        long start = deviation.firstLine();
        long end = deviation.lastLine() + 1L;
        if (start < end) {
            lines.put(end, at(lines, end));
            lines.subMap(start, end).clear();
            lines.put(start, Optional.of(deviation));
        }
    }

    private static Optional<Deviation> at(NavigableMap<Long, Optional<Deviation>> lines, long line) {
        Map.Entry<Long, Optional<Deviation>> stretch = lines.floorEntry(line);
        return stretch == null ? Optional.empty() : stretch.getValue();
    }

    private @Nullable Deviation covering(Rule rule, Position position) {
        NavigableMap<Long, Optional<Deviation>> lines = hasDeviations() ? coverage.get(key(rule, position)) : null;
        return lines == null ? null : at(lines, position.line()).orElse(null);
    }
}
