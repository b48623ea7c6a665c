package dev.tercet.linker.layout;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Position;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Memory;
import dev.tercet.linker.board.Numbers;
import dev.tercet.linker.board.Space;
import dev.tercet.linker.board.View;
import dev.tercet.linker.script.AddressRange;
import dev.tercet.linker.script.Expression;
import dev.tercet.linker.script.Properties;
import dev.tercet.linker.script.Property;
import dev.tercet.linker.script.Reference;
import dev.tercet.linker.script.Scope;
import dev.tercet.linker.script.ScriptMessages;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The addresses that a {@code run_addr} or {@code load_addr} allows, in bytes. */
public final class Restriction {
    /** From {@code start} up to but not including {@code end}. */
    public record Range(long start, long end) {
        public long size() {
            return end - start;
        }
    }

    private final List<Range> ranges;
    private final long start;
    private final String text;
    private final Position position;

    private Restriction(List<Range> ranges, long start, String text, Position position) {
        this.ranges = ranges;
        this.start = start;
        this.text = text;
        this.position = position;
    }

    static Restriction of(Property property, Space space, Board board, Scope scope) {
        List<Range> ranges = new ArrayList<>();
        List<String> spellings = new ArrayList<>();
        for (AddressRange range : property.ranges()) {
            Reference name = range.memory();
            Memory memory = name == null ? null : board.memory(name);
            int unit = memory == null ? space.unit() : memory.unit();
            Expression low = range.start();
            Expression high = range.end();
            long from = low == null ? 0 : bound(low, scope, property) * unit;
            long to = high == null ? Long.MAX_VALUE : bound(high, scope, property) * unit;
            if (low != null && high == null) {
                if (property.ranges().size() > 1) {
                    throw badValue(property, "a single address among alternatives", "a range");
                }
                return at(name == null ? from : addressIn(space, board.memory(name), name, from), space, property);
            }
            if (to < from) {
                throw badValue(property, "a range that ends before it starts", "written [low .. high]");
            }
            String bounds = low == null ? "" : "[" + Numbers.hex(from / unit) + " .. " + Numbers.hex(to / unit) + "]";
            spellings.add(name == null ? bounds : "mem:" + name.spelling() + bounds);
            ranges.addAll(
                    name == null
                            ? List.of(new Range(from, to))
                            : rangesIn(space, board.memory(name), name, new Range(from, to)));
        }
        String text = property.key() + " = " + String.join(" | ", spellings);
        return new Restriction(ranges, OutputSection.NOWHERE, text, property.position());
    }

    /** What starts at one address may run on for as long as memory does. */
    static Restriction at(long address, Space space, Property property) {
        String text = property.key() + " = " + Numbers.hex(address / space.unit());
        return new Restriction(
                List.of(new Range(address, space.endOfRun(address))), address, text, property.position());
    }

    public List<Range> ranges() {
        return ranges;
    }

    /** The one address that was asked for, or {@link OutputSection#NOWHERE}. */
    public long start() {
        return start;
    }

    public boolean isAbsolute() {
        return start != OutputSection.NOWHERE;
    }

    public Position position() {
        return position;
    }

    /** This one, narrowed to what the other allows too. */
    public Restriction within(Restriction other) {
        // Ranges that overlap would otherwise multiply with each level of groups.
        Set<Range> common = new LinkedHashSet<>();
        for (Range own : ranges) {
            for (Range outer : other.ranges) {
                Range both = new Range(Math.max(own.start(), outer.start()), Math.min(own.end(), outer.end()));
                if (both.start() < both.end()) {
                    common.add(both);
                }
            }
        }
        return new Restriction(List.copyOf(common), start, text + " within " + other.text, position);
    }

    @Override
    public String toString() {
        return text;
    }

    private static long bound(Expression expression, Scope scope, Property property) {
        long value = expression.evaluate(scope);
        if (value < 0 || value > Properties.MAX_SIZE) {
            throw badValue(property, Long.toString(value), "from 0 to 4G");
        }
        return value;
    }

    private static long addressIn(Space space, Memory memory, Reference name, long offset) {
        checkMap(space, memory, name);
        View view = space.viewOf(memory, offset, name.map());
        if (view == null) {
            String what = "offset " + Numbers.hex(offset / memory.unit());
            String wanted = "a part of the memory that space " + space + " reaches";
            throw new Abort(ScriptMessages.BAD_VALUE.at(name.position(), "mem:" + name.spelling(), what, wanted));
        }
        return view.addressOf(offset);
    }

    /** Reserved maps count only if they are named, or if the memory has no other. */
    private static List<Range> rangesIn(Space space, Memory memory, Reference name, Range offsets) {
        checkMap(space, memory, name);
        List<Range> usual = new ArrayList<>();
        List<Range> reserved = new ArrayList<>();
        for (View view : space.viewsOf(memory)) {
            long from = Math.max(offsets.start(), view.offset());
            long to = Math.min(offsets.end(), view.offset() + view.size());
            boolean named = name.map().isEmpty() || name.map().equals(view.name());
            if (named && from < to) {
                (view.reserved() ? reserved : usual).add(new Range(view.addressOf(from), view.addressOf(to)));
            }
        }
        return usual.isEmpty() ? reserved : usual;
    }

    private static void checkMap(Space space, Memory memory, Reference name) {
        List<String> maps = space.viewsOf(memory).stream().map(View::name).toList();
        if (!name.map().isEmpty() && !maps.isEmpty() && !maps.contains(name.map())) {
            throw Board.unknown("map", new Reference("map", List.of(name.map()), "", name.position()), maps);
        }
    }

    private static Abort badValue(Property property, String is, String wanted) {
        return new Abort(ScriptMessages.BAD_VALUE.at(property.position(), property.key(), is, wanted));
    }
}
