package dev.tercet.linker.locate;

import dev.tercet.linker.board.Space;
import dev.tercet.linker.board.View;
import dev.tercet.linker.layout.Layout;
import dev.tercet.linker.layout.OutputSection;
import dev.tercet.linker.layout.Setup;
import dev.tercet.linker.layout.Traits.Startup;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** What the start-up code copies and clears: the main table, then each subtable, each ended by an entry of zeros. */
public final class CopyTable {
    static final int ENTRY_SIZE = 16;

    private static final int COPY = 1;
    private static final int CLEAR = 2;

    private record Entry(int action, long destination, long source, long size) {}

    private final List<Setup.Subtable> subtables;
    private final Set<String> usedSymbols;
    private final List<List<Entry>> tables = new ArrayList<>();
    private final List<Extent> padding = new ArrayList<>();

    /** {@code foreign} is what other tasks use. */
    CopyTable(Layout layout, List<Extent> foreign, boolean compress) {
        subtables = layout.subtables();
        usedSymbols = layout.linkerSymbols();
        for (int i = 0; i <= subtables.size(); i++) {
            tables.add(new ArrayList<>());
        }
        for (List<OutputSection> run : runs(layout.sections(), foreign, compress)) {
            int first = 0;
            for (int i = 1; i <= run.size(); i++) {
                if (i == run.size() || !isMirrored(run.get(i - 1), run.get(i))) {
                    add(run.get(first), run.get(i - 1), layout.table().space());
                    first = i;
                } else {
                    notePadding(run.get(i - 1), run.get(i));
                }
            }
        }
    }

    /** The gaps that an entry writes over along with its sections, so that nothing else may lie there. */
    public List<Extent> padding() {
        return padding;
    }

    /** Whether the start-up code has anything to do for a section. */
    public static boolean covers(OutputSection section) {
        return section.traits().startup() != Startup.NONE
                && section.size() > 0
                && !section.isSwallowed()
                && !section.isOverlaid();
    }

    /** The sections that the table covers, in runs of like neighbours with nothing but padding between them. */
    static List<List<OutputSection>> runs(List<OutputSection> sections, List<Extent> foreign, boolean compress) {
        Set<Extent> others = new HashSet<>(foreign);
        List<Extent> extents = new ArrayList<>(Extent.of(sections));
        extents.addAll(foreign);
        extents.sort(Extent::compare);
        List<List<OutputSection>> runs = new ArrayList<>();
        Extent last = null;
        for (Extent extent : extents) {
            if (!others.isEmpty() && others.contains(extent)) {
                last = null;
                continue;
            }
            OutputSection section = extent.section();
            if (covers(section) && extent.address() == section.address()) {
                if (!compress || last == null || !continues(last, extent)) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(section);
            }
            last = extent;
        }
        return runs;
    }

    public long size() {
        long entries = 0;
        for (List<Entry> table : tables) {
            entries += table.size() + 1;
        }
        return entries * ENTRY_SIZE;
    }

    /** How far into the table the subtable with this symbol starts. */
    public OptionalLong offsetOf(String symbol) {
        long offset = 0;
        for (int i = 0; i < subtables.size(); i++) {
            offset += (tables.get(i).size() + 1L) * ENTRY_SIZE;
            if (subtables.get(i).symbol().equals(symbol)) {
                return OptionalLong.of(offset);
            }
        }
        return OptionalLong.empty();
    }

    public void write(byte[] out, int at) {
        ByteBuffer buffer = ByteBuffer.wrap(out, at, (int) size()).order(ByteOrder.LITTLE_ENDIAN);
        for (List<Entry> table : tables) {
            for (Entry entry : table) {
                buffer.putInt(entry.action()).putInt((int) entry.destination());
                buffer.putInt((int) entry.source()).putInt((int) entry.size());
            }
            buffer.put(new byte[ENTRY_SIZE]);
        }
    }

    private void notePadding(OutputSection before, OutputSection after) {
        for (Window piece : Occupancy.pieces(after.space(), before.end(), after.address())) {
            padding.add(new Extent(after, piece.view(), piece.start(), piece.size()));
        }
    }

    private static boolean continues(Extent last, Extent next) {
        OutputSection before = last.section();
        OutputSection after = next.section();
        long gap = next.offset() - last.endOffset();
        return covers(before)
                && before.address() == last.address()
                && before.traits().startup() == after.traits().startup()
                && before.space().name().isOnCoreOf(after.space().name())
                && last.memory().isSameAs(next.memory())
                && after.address() - before.end() == gap
                && gap < after.alignment();
    }

    private static boolean isMirrored(OutputSection before, OutputSection after) {
        OutputSection first = before.romCopy();
        OutputSection second = after.romCopy();
        return first == null
                || second == null
                || second.address() - first.address() == after.address() - before.address();
    }

    /**
     * What belongs in a subtable that nothing walks goes into the main table, so that it is initialised all the same.
     */
    private void add(OutputSection first, OutputSection last, Space tableSpace) {
        int table = 0;
        for (int i = 0; i < subtables.size(); i++) {
            Setup.Subtable subtable = subtables.get(i);
            if (subtable.spaces().contains(first.space().instances().get(0))
                    && usedSymbols.contains(subtable.symbol())) {
                table = i + 1;
            }
        }
        View view = first.view();
        int writeUnit = view == null ? 0 : view.memory().writeUnit();
        OutputSection copy = first.romCopy();
        tables.get(table)
                .add(new Entry(
                        writeUnit << 16 | (copy == null ? CLEAR : COPY),
                        first.addressIn(tableSpace),
                        copy == null ? 0 : copy.address(),
                        last.end() - first.address()));
    }
}
