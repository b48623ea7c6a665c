package dev.tercet.linker.script;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Position;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The pattern of a {@code select}. Matching follows all ways through the pattern at once, as a set of positions in the
 * name, so that no pattern takes exponential time.
 */
public final class SectionPattern {
    private static final int MAX_NESTING = 50;
    private static final int MAX_PREFIXES = 256;

    private sealed interface Element {}

    private record Text(String text) implements Element {}

    private record OneOf(BitSet characters) implements Element {}

    private record AnyRun() implements Element {}

    private record Choice(List<List<Element>> alternatives) implements Element {}

    /**
     * How some of the matching names start.
     *
     * @param isWholeName the pattern spells this name out, without wildcards
     */
    public record Prefix(String text, boolean isWholeName) {}

    private final String text;
    private final Position position;
    private final Choice root;
    private int next;

    private SectionPattern(String text, Position position) {
        this.text = text;
        this.position = position;
        this.root = choice(0);
        if (next < text.length()) {
            throw bad("a ')' without a '('");
        }
    }

    public static SectionPattern parse(String text, Position position) {
        return new SectionPattern(text, position);
    }

    public String text() {
        return text;
    }

    public boolean matches(String name) {
        BitSet start = new BitSet();
        start.set(0);
        return advance(root, start, name).get(name.length());
    }

    /** Every matching name starts with one of these, so a sorted index can find the candidates. */
    public List<Prefix> prefixes() {
        return extend(List.of(new Prefix("", true)), root, 1);
    }

    /** {@code copies} is how often the choices around the element have it extended. */
    private static List<Prefix> extend(List<Prefix> prefixes, Element element, long copies) {
        long ways = copies * prefixes.size();
        List<Prefix> longer = new ArrayList<>();
        for (Prefix prefix : prefixes) {
            if (prefix.isWholeName() && element instanceof Text literal) {
                longer.add(new Prefix(prefix.text() + literal.text(), true));
            } else if (prefix.isWholeName() && element instanceof Choice choice && ways < MAX_PREFIXES) {
                for (List<Element> alternative : choice.alternatives()) {
                    List<Prefix> branch = List.of(prefix);
                    for (Element part : alternative) {
                        branch = extend(branch, part, ways);
                    }
                    longer.addAll(branch);
                }
            } else {
                longer.add(new Prefix(prefix.text(), false));
            }
        }
        return longer;
    }

    private static BitSet advance(Element element, BitSet from, String name) {
        BitSet to = new BitSet();
        if (element instanceof Choice choice) {
            for (List<Element> alternative : choice.alternatives()) {
                BitSet reached = from;
                for (int i = 0; i < alternative.size() && !reached.isEmpty(); i++) {
                    reached = advance(alternative.get(i), reached, name);
                }
                to.or(reached);
            }
            return to;
        }
        for (int at = from.nextSetBit(0); at >= 0; at = from.nextSetBit(at + 1)) {
            if (element instanceof AnyRun) {
                to.set(at, name.length() + 1);
                break;
            }
            if (element instanceof Text literal && name.startsWith(literal.text(), at)) {
                to.set(at + literal.text().length());
            } else if (element instanceof OneOf set
                    && at < name.length()
                    && set.characters().get(name.charAt(at))) {
                to.set(at + 1);
            }
        }
        return to;
    }

    private Choice choice(int depth) {
        if (depth > MAX_NESTING) {
            throw bad("parentheses nested more than " + MAX_NESTING + " deep");
        }
        List<List<Element>> alternatives = new ArrayList<>();
        do {
            List<Element> sequence = new ArrayList<>();
            while (next < text.length() && text.charAt(next) != '|' && text.charAt(next) != ')') {
                sequence.add(element(depth));
            }
            alternatives.add(sequence);
        } while (accept('|'));
        return new Choice(alternatives);
    }

    private Element element(int depth) {
        if (accept('(')) {
            Choice inner = choice(depth + 1);
            if (!accept(')')) {
                throw bad("a '(' without a ')'");
            }
            return inner;
        }
        if (accept('*')) {
            return new AnyRun();
        }
        if (accept('?')) {
            BitSet all = new BitSet();
            all.set(0, 256);
            return new OneOf(all);
        }
        if (accept('[')) {
            return set();
        }
        StringBuilder literal = new StringBuilder();
        while (next < text.length() && "()|*?[".indexOf(text.charAt(next)) < 0) {
            literal.append(character());
        }
        return new Text(literal.toString());
    }

    private Element set() {
        BitSet characters = new BitSet();
        boolean negated = accept('^') || accept('!');
        do {
            if (next >= text.length()) {
                throw bad("a '[' without a ']'");
            }
            char low = character();
            boolean isRange = next + 1 < text.length() && text.charAt(next + 1) != ']' && accept('-');
            characters.set(low, Math.max(low, isRange ? character() : low) + 1);
        } while (!accept(']'));
        if (negated) {
            characters.flip(0, 256);
        }
        boolean single = characters.cardinality() == 1;
        return single ? new Text(String.valueOf((char) characters.nextSetBit(0))) : new OneOf(characters);
    }

    private char character() {
        if (text.charAt(next) == '\\' && next + 1 < text.length()) {
            next++;
        }
        return text.charAt(next++);
    }

    private boolean accept(char wanted) {
        boolean found = next < text.length() && text.charAt(next) == wanted;
        if (found) {
            next++;
        }
        return found;
    }

    private Abort bad(String fault) {
        return new Abort(ScriptMessages.BAD_PATTERN.at(position, text, fault));
    }
}
