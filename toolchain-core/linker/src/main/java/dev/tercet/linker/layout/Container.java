package dev.tercet.linker.layout;

import dev.tercet.base.diag.Abort;
import dev.tercet.linker.LinkerMessages;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Numbers;
import dev.tercet.linker.script.Properties;
import dev.tercet.linker.script.Reference;
import dev.tercet.linker.script.Scope;
import dev.tercet.linker.script.ScriptMessages;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A {@code section} statement: lays its members out one after another, and takes its size and traits from them. */
final class Container {
    private final OutputSection section;
    private final Group inner;
    private final Properties properties;
    private final Surroundings around;
    private final long size;
    private final long blockSize;
    private boolean isSpilling;

    Container(OutputSection section, Group inner, Properties properties, Surroundings around, Scope scope) {
        this.section = section;
        this.inner = inner;
        this.properties = properties;
        this.around = around;
        int unit = section.space().unit();
        this.blockSize = properties.size("blocksize", scope, 0) * unit;
        this.size =
                (blockSize == 0 ? properties.requiredSize("size", scope) : properties.size("size", scope, 0)) * unit;
    }

    /** May be called again, after members have been added. */
    void arrange(Map<String, Container> all) {
        List<OutputSection> members = inner.sections();
        members.removeIf(member -> !member.isLive());
        long start = OutputSection.NOWHERE;
        long end = 0;
        for (int i = 0; i < members.size(); i++) {
            OutputSection member = members.get(i);
            long offset = Numbers.alignUp(end, member.alignment());
            if (member.isFixed()) {
                start = start == OutputSection.NOWHERE ? Math.max(0, member.fixedAddress() - offset) : start;
                offset = offsetOfFixed(member, start, end);
            }
            if (blockSize == 0 && offset + member.size() > size && properties.has("overflow")) {
                spill(members.subList(i, members.size()), all);
                break;
            }
            if (holdsThis(member, new HashSet<>())) {
                throw new Abort(ScriptMessages.CIRCULAR.at(properties.position(), "section", section.name()));
            }
            member.moveInto(section, offset);
            section.alignTo(member.alignment());
            if (member.isFixed()) {
                section.fixAt(start);
            }
            end = offset + member.size();
        }
        if (blockSize == 0 && end > size) {
            throw new Abort(LinkerMessages.SECTION_OVERFLOW.at(properties.position(), section.name(), size, end));
        }
        section.resize(blockSize == 0 ? size : Math.max(size, (end + blockSize - 1) / blockSize * blockSize));
        section.setLive(section.isLive() || !members.isEmpty() || properties.has("fill"));
    }

    /** The first member with an address says where the section starts. Later ones keep theirs, behind a gap. */
    private long offsetOfFixed(OutputSection member, long start, long taken) {
        if (member.fixedAddress() < start + taken) {
            String reason =
                    "section '" + member.name() + "' at " + Numbers.hex(member.fixedAddress()) + ": in section \""
                            + section.name() + "\", the members before it reach " + Numbers.hex(start + taken);
            throw new Abort(LinkerMessages.CANNOT_LOCATE.at(properties.position(), reason));
        }
        return member.fixedAddress() - start;
    }

    void inheritTraits() {
        Traits traits = null;
        for (OutputSection member : inner.sections()) {
            if (member.isLive()) {
                traits = traits == null ? member.traits() : traits.with(member.traits());
            }
        }
        String letters = properties.word("attributes");
        if (traits == null) {
            traits = letters.contains("w") ? Traits.SCRATCH : Traits.CONSTANT;
        }
        section.setTraits(around.change(letters.isEmpty() ? traits : traits.changedBy(letters)));
    }

    /** Through ROM copies and overflows, a script can make a section hold itself. */
    private boolean holdsThis(OutputSection member, Set<OutputSection> seen) {
        if (member.role() instanceof Role.RomCopy copy) {
            return holdsThis(copy.original(), seen);
        }
        if (member.role() instanceof Role.Container other && seen.add(member)) {
            return member.equals(section) || other.inner().sections().stream().anyMatch(next -> holdsThis(next, seen));
        }
        return false;
    }

    private void spill(List<OutputSection> excess, Map<String, Container> all) {
        String name = properties.word("overflow");
        Container next = all.get(name);
        if (next == null) {
            Reference reference = new Reference("sect", List.of(name), "", properties.position());
            throw Board.unknown("output section", reference, all.keySet());
        }
        if (isSpilling) {
            throw new Abort(ScriptMessages.CIRCULAR.at(properties.position(), "the overflow of", section.name()));
        }
        isSpilling = true;
        Set<OutputSection> moved = new HashSet<>(excess);
        inner.remove(moved::contains);
        next.inner.children().addAll(excess);
        next.arrange(all);
        isSpilling = false;
    }
}
