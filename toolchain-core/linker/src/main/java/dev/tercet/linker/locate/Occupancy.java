package dev.tercet.linker.locate;

import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Memory;
import dev.tercet.linker.board.Numbers;
import dev.tercet.linker.board.Space;
import dev.tercet.linker.board.View;
import dev.tercet.linker.layout.Group;
import dev.tercet.linker.layout.Restriction.Range;
import java.util.ArrayList;
import java.util.List;

/** Which bytes are taken. It is kept by memory, so a byte taken through one alias or space is taken in all. */
final class Occupancy {
    private final List<FreeList> free = new ArrayList<>();

    Occupancy(Board board) {
        for (Memory memory : board.memories()) {
            free.add(new FreeList(memory.size()));
        }
    }

    /** The parts of an address range that lie in each view, up to the first hole. */
    static List<Window> pieces(Space space, long start, long end) {
        List<Window> pieces = new ArrayList<>(1);
        long at = start;
        for (View view = space.viewAt(at); view != null && at < end; view = space.viewAt(at)) {
            pieces.add(new Window(view, at, Math.min(end, view.end())));
            at = view.end();
        }
        return pieces;
    }

    /** Takes what is left of the bytes that another task or the copy table uses. */
    void claim(Extent extent) {
        FreeList list = listOf(extent.view());
        list.gapsIn(extent.offset(), extent.endOffset()).forEach(gap -> list.take(gap.start(), gap.end()));
    }

    /** In a cloned space, on every core. */
    boolean isFree(Space space, long start, long end) {
        if (space.isCloned()) {
            return space.endOfRun(start) >= end && space.instances().stream().allMatch(own -> isFree(own, start, end));
        }
        List<Window> pieces = pieces(space, start, end);
        long covered = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Window piece = pieces.get(i);
            View view = piece.view();
            boolean taken = !listOf(view).isFree(view.offsetOf(piece.start()), view.offsetOf(piece.end()));
            if (taken || meetsOwnAlias(piece, pieces.subList(0, i))) {
                return false;
            }
            covered += piece.size();
        }
        return covered == end - start;
    }

    void take(Space space, long start, long end) {
        for (Window piece : piecesOnEveryCore(space, start, end)) {
            listOf(piece.view())
                    .take(piece.view().offsetOf(piece.start()), piece.view().offsetOf(piece.end()));
        }
    }

    void release(Space space, long start, long end) {
        for (Window piece : piecesOnEveryCore(space, start, end)) {
            listOf(piece.view())
                    .release(piece.view().offsetOf(piece.start()), piece.view().offsetOf(piece.end()));
        }
    }

    /** The free ranges of a window, as addresses. */
    List<Range> gapsIn(Window window) {
        View view = window.view();
        List<Range> gaps = new ArrayList<>();
        for (Range gap : listOf(view).gapsIn(view.offsetOf(window.start()), view.offsetOf(window.end()))) {
            gaps.add(new Range(view.addressOf(gap.start()), view.addressOf(gap.end())));
        }
        return gaps;
    }

    Range largestGapIn(Window window) {
        View view = window.view();
        Range gap = listOf(view).largestGapIn(view.offsetOf(window.start()), view.offsetOf(window.end()));
        return new Range(view.addressOf(gap.start()), view.addressOf(gap.end()));
    }

    /** The first address in a window with room for so many bytes, or {@link FreeList#NONE}. */
    long find(Window window, long size, long alignment, boolean descending) {
        View view = window.view();
        long offset = listOf(view)
                .find(new FreeList.Request(
                        view.offsetOf(window.start()),
                        view.offsetOf(window.end()),
                        size,
                        alignment,
                        view.addressOf(0),
                        descending));
        return offset == FreeList.NONE ? FreeList.NONE : view.addressOf(offset);
    }

    /** As the other, for a block, which may have to keep within a page or to fit on several cores. */
    long find(Window window, Block block) {
        if (block.space().isCloned()) {
            return findOnEveryCore(window, block);
        }
        Group.Page page = block.page();
        if (page == null) {
            return find(window, block.size(), block.alignment(), block.isDescending());
        }
        if (Numbers.alignUp(page.from(), block.alignment()) + block.size() > page.to()) {
            return FreeList.NONE;
        }
        Window rest = window;
        while (rest.size() > 0) {
            long candidate = find(rest, block.size(), block.alignment(), false);
            long base = candidate & -page.size();
            if (candidate == FreeList.NONE
                    || (candidate >= base + page.from() && candidate + block.size() <= base + page.to())) {
                return candidate;
            }
            long next = base + page.from() + (candidate < base + page.from() ? 0 : page.size());
            rest = new Window(window.view(), next, window.end());
        }
        return FreeList.NONE;
    }

    /** Where the free range at a window's end starts, for a block that runs on into the next memory. */
    long startOfLastGap(Window window) {
        View view = window.view();
        return Math.max(window.start(), view.addressOf(listOf(view).startOfGapBefore(view.offsetOf(window.end()))));
    }

    private static List<Window> piecesOnEveryCore(Space space, long start, long end) {
        if (!space.isCloned()) {
            return pieces(space, start, end);
        }
        List<Window> all = new ArrayList<>();
        space.instances().forEach(own -> all.addAll(pieces(own, start, end)));
        return all;
    }

    /** Each core in turn pushes the address up to where it has room, until none objects. */
    private long findOnEveryCore(Window window, Block block) {
        long address = window.start();
        long before;
        do {
            before = address;
            for (Space space : block.space().instances()) {
                View view = address == FreeList.NONE || address >= window.end() ? null : space.viewAt(address);
                if (view == null) {
                    return FreeList.NONE;
                }
                Window rest = new Window(view, address, Math.min(window.end(), view.end()));
                address = find(rest, block.size(), block.alignment(), false);
            }
        } while (address != before);
        return address;
    }

    private static boolean meetsOwnAlias(Window piece, List<Window> earlier) {
        View view = piece.view();
        for (Window other : earlier) {
            if (other.view().memory().isSameAs(view.memory())
                    && other.view().offsetOf(other.start()) < view.offsetOf(piece.end())
                    && view.offsetOf(piece.start()) < other.view().offsetOf(other.end())) {
                return true;
            }
        }
        return false;
    }

    private FreeList listOf(View view) {
        return free.get(view.memory().index());
    }
}
