package dev.tercet.linker.locate;

import dev.tercet.linker.board.Memory;
import dev.tercet.linker.board.View;
import dev.tercet.linker.layout.OutputSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The bytes that a section takes in one memory. A section has several only if it runs on into another memory.
 *
 * @param address in the section's space
 */
public record Extent(OutputSection section, View view, long address, long size) {
    /** The extents of the placed sections that are not empty, by memory and offset. */
    public static List<Extent> of(List<OutputSection> sections) {
        List<Extent> extents = new ArrayList<>();
        for (OutputSection section : sections) {
            if (section.isPlaced() && !section.isSwallowed()) {
                for (Window piece : Occupancy.pieces(section.space(), section.address(), section.end())) {
                    extents.add(new Extent(section, piece.view(), piece.start(), piece.size()));
                }
            }
        }
        extents.sort(Extent::compare);
        return extents;
    }

    /** By memory and offset. */
    static int compare(Extent a, Extent b) {
        return a.memory().isSameAs(b.memory())
                ? Long.compare(a.offset(), b.offset())
                : Integer.compare(a.memory().index(), b.memory().index());
    }

    public Memory memory() {
        return view.memory();
    }

    public long offset() {
        return view.offsetOf(address);
    }

    public long endOffset() {
        return offset() + size;
    }

    /** Whether the same statement has made another at the same place. */
    public boolean repeats(Extent other) {
        return memory().isSameAs(other.memory())
                && offset() == other.offset()
                && Objects.equals(section.rule(), other.section.rule());
    }
}
