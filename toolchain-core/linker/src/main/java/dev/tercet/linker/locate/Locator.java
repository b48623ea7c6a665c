package dev.tercet.linker.locate;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Numbers;
import dev.tercet.linker.layout.Layout;
import dev.tercet.linker.layout.OutputSection;
import dev.tercet.linker.layout.Restriction.Range;
import dev.tercet.linker.layout.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Gives every section an address: first the absolute ones, then those with the least choice, then what may lie anywhere
 * in ROM, and last the stacks and heaps that grow. The copy table's size depends on the result and the result on that
 * size, so locating is repeated until the table fits and no call lacks a veneer.
 */
public final class Locator {
    /**
     * The options that bear on locating.
     *
     * @param removesUnreferenced only for advice when locating fails
     */
    public record Settings(
            boolean largestFirst,
            boolean compressTable,
            boolean nonRomable,
            boolean removesUnreferenced,
            boolean addsVeneers) {}

    /**
     * How locating ended.
     *
     * @param failure the one message for all that did not fit
     */
    public record Outcome(CopyTable table, Optional<Diagnostic> failure) {}

    private static final int EXACT_ATTEMPTS = 4;

    private final Layout layout;
    private final Settings settings;
    private final List<Extent> foreign;
    private final Windows windows;
    private final Schedule schedule;
    private final Occupancy occupancy;
    private final Placer placer;
    private final Loans loans;

    private Locator(Layout layout, Settings settings, List<Extent> foreign) {
        this.layout = layout;
        this.settings = settings;
        this.foreign = foreign;
        windows = new Windows(layout.board(), settings.nonRomable());
        schedule = new Schedule(windows, settings.largestFirst());
        occupancy = new Occupancy(layout.board());
        foreign.forEach(occupancy::claim);
        placer = new Placer(occupancy, windows);
        loans = new Loans(occupancy);
    }

    /** The bytes that a layout needs at fixed addresses, which other tasks must leave free. */
    public static List<Extent> fixedExtents(Layout layout) {
        List<OutputSection> fixed = new ArrayList<>();
        for (Item item : Planner.plan(layout)) {
            for (Block block : item.blocks()) {
                if (block.isFixed() && !block.isOptional() && !Block.onlyNames(block.first())) {
                    block.placeAt(block.fixedAddress());
                    block.members().forEach(member -> fixed.add(member.section()));
                }
            }
        }
        return Extent.of(fixed);
    }

    /** {@code foreign} is what other tasks use. */
    public static Outcome locate(Layout layout, Settings settings, List<Extent> foreign, Runnable checkCancelled) {
        OutputSection table = layout.table();
        layout.resizeTable(CopyTable.ENTRY_SIZE * (layout.subtables().size() + 1L));
        boolean pack = settings.compressTable();
        for (int attempt = 1; ; attempt++) {
            checkCancelled.run();
            Locator locator = new Locator(layout, settings, foreign);
            locator.placeAll(pack);
            CopyTable contents = new CopyTable(layout, foreign, settings.compressTable());
            boolean failed = !locator.placer.failures().isEmpty();
            if (failed && pack) {
                // Packing for a small table is a luxury when memory is tight.
                pack = false;
            } else if (failed) {
                Explanation explanation =
                        new Explanation(layout, foreign, locator.occupancy, locator.windows, settings);
                return new Outcome(contents, Optional.of(explanation.of(locator.placer.failures())));
            } else if (table.isLive() && contents.size() > table.size()) {
                CopyTable allowedFor = attempt < EXACT_ATTEMPTS ? contents : new CopyTable(layout, foreign, false);
                layout.resizeTable(allowedFor.size());
            } else if (!settings.addsVeneers() || !layout.veneers().addMissing()) {
                layout.finishLocating();
                contents.padding().forEach(locator.occupancy::claim);
                locator.growAreas();
                Fillers.addTo(layout);
                return new Outcome(contents, Optional.empty());
            }
        }
    }

    private void placeAll(boolean pack) {
        for (OutputSection section : layout.sections()) {
            section.placeAt(OutputSection.NOWHERE);
        }
        List<Item> items = Planner.plan(layout);
        placeFixed(items);
        List<Item> early = new ArrayList<>();
        List<Item> late = new ArrayList<>();
        for (Item item : pack ? schedule.packForCopyTable(items) : items) {
            (mayLieAnywhereInRom(item) ? late : early).add(item);
        }
        for (Item item : schedule.order(early)) {
            loans.setOpen(isRanged(item));
            placer.place(item);
        }
        loans.setOpen(false);
        late.addAll(romCopies());
        schedule.order(late).forEach(placer::place);
    }

    private void placeFixed(List<Item> items) {
        List<Block> lenders = new ArrayList<>();
        List<Block> optional = new ArrayList<>();
        for (Item item : items) {
            for (Block block : item.blocks()) {
                if (block.isOptional()) {
                    optional.add(block);
                } else if (block.isFixed() && Loans.lends(block)) {
                    lenders.add(block);
                } else if (block.isFixed()) {
                    placer.placeFixed(block);
                }
            }
        }
        lenders.forEach(loans::reserve);
        optional.forEach(placer::placeFixed);
    }

    private static boolean isRanged(Item item) {
        for (Block block : item.blocks()) {
            if (block.restriction() == null) {
                return false;
            }
        }
        return true;
    }

    private static boolean mayLieAnywhereInRom(Item item) {
        for (Block block : item.blocks()) {
            boolean isLinear = block.space().geometry().id() == Board.LINEAR;
            if (block.isFixed() || block.restriction() != null || block.need() != Block.Need.ROM || !isLinear) {
                return false;
            }
        }
        return true;
    }

    /** The copies that no rule places, arranged as their originals are. */
    private List<Item> romCopies() {
        List<Item> items = new ArrayList<>();
        for (List<OutputSection> run : CopyTable.runs(layout.sections(), foreign, settings.compressTable())) {
            int first = 0;
            for (int i = 0; i <= run.size(); i++) {
                if (i == run.size() || !hasLooseCopy(run.get(i))) {
                    addMirror(run.subList(first, i), items);
                    first = i + 1;
                }
            }
        }
        for (OutputSection section : layout.sections()) {
            if (section.isOverlaid() && section.isPlaced() && hasLooseCopy(section)) {
                addMirror(List.of(section), items);
            }
        }
        return items;
    }

    private static boolean hasLooseCopy(OutputSection section) {
        OutputSection copy = section.romCopy();
        return copy != null && copy.group() == null && !(section.role() instanceof Role.Clone);
    }

    private static void addMirror(List<OutputSection> originals, List<Item> items) {
        List<OutputSection> copies = new ArrayList<>();
        List<Item> apart = new ArrayList<>();
        for (OutputSection original : originals) {
            OutputSection copy = Objects.requireNonNull(original.romCopy());
            copies.add(copy);
            apart.add(Block.of(copy, OutputSection.NOWHERE));
        }
        if (!copies.isEmpty()) {
            items.add(new Series(Series.Kind.ANY_ORDER, apart, Block.mirroring(originals, copies), false));
        }
    }

    private void growAreas() {
        List<OutputSection> growing = new ArrayList<>();
        for (OutputSection section : layout.sections()) {
            if (section.role() instanceof Role.Area area && area.grows()) {
                growing.add(section);
            }
        }
        for (int i = 0; i < growing.size(); i++) {
            grow(growing.get(i), growing.subList(i + 1, growing.size()));
        }
    }

    /** Moves an area into the largest gap, leaving an equal share of it to each later one that could use it. */
    private void grow(OutputSection area, List<OutputSection> later) {
        occupancy.release(area.space(), area.address(), area.end());
        Range best = new Range(area.address(), area.end());
        for (Window window : windows.of(Block.of(area, OutputSection.NOWHERE)).preferred()) {
            Range gap = occupancy.largestGapIn(window);
            long start = Numbers.alignUp(gap.start(), area.alignment());
            long rivals = later.stream().filter(other -> mayUse(other, window)).count();
            long share = ((gap.end() - start) / (rivals + 1)) & -area.alignment();
            if (share > best.size()) {
                best = new Range(start, start + share);
            }
        }
        occupancy.take(area.space(), best.start(), best.end());
        area.placeAt(best.start());
        area.resize(best.size());
    }

    private boolean mayUse(OutputSection area, Window window) {
        return windows.of(Block.of(area, OutputSection.NOWHERE)).preferred().stream()
                .anyMatch(own -> own.view().memory().isSameAs(window.view().memory()));
    }
}
