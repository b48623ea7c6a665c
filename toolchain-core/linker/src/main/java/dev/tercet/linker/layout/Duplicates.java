package dev.tercet.linker.layout;

import dev.tercet.formats.elf.Relocation;
import dev.tercet.formats.elf.RelocationType;
import dev.tercet.linker.input.InputSection;
import dev.tercet.linker.input.Symbol;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Replaces read-only sections by others with the same bytes, references and place in the script. */
final class Duplicates {
    /** Merging callees can make their callers equal, one level in each round. */
    private static final int MAX_ROUNDS = 8;

    private final LinkedSections linked;
    private final List<InputSection> candidates = new ArrayList<>();

    Duplicates(Layout layout, Reachability reachability, boolean code, boolean data) {
        linked = layout.linked();
        BitSet addressTaken = addressTaken(layout.program().sections());
        Set<InputSection> referenced = new HashSet<>();
        layout.referenced().stream()
                .map(Symbol::section)
                .filter(Objects::nonNull)
                .forEach(referenced::add);
        for (OutputSection output : linked.allocated()) {
            Traits traits = output.traits();
            boolean keepsItsPlace = output.isFixed() || reachability.isPinned(output);
            if (traits.needsRam() || keepsItsPlace || !holdsSeparateParts(output, referenced)) {
                continue;
            }
            for (InputSection part : output.parts()) {
                // C requires different functions to compare unequal.
                if (linked.isLive(part) && (traits.executable() ? code && !addressTaken.get(part.serial()) : data)) {
                    candidates.add(part);
                }
            }
        }
    }

    /** Of parts with one name, code may run on into the next, and one that nothing names may be an entry of a list. */
    private boolean holdsSeparateParts(OutputSection output, Set<InputSection> referenced) {
        boolean isOverlaid = output.role() instanceof Role.Linked role && role.overlaid();
        return output.parts().size() == 1
                || (!output.traits().executable()
                        && !isOverlaid
                        && output.parts().stream().filter(linked::isLive).allMatch(referenced::contains));
    }

    void merge() {
        boolean changed = true;
        for (int round = 0; round < MAX_ROUNDS && changed; round++) {
            Map<List<Object>, InputSection> firstOfKind = new HashMap<>();
            for (InputSection section : candidates) {
                InputSection original = firstOfKind.putIfAbsent(identity(section), section);
                if (original != null) {
                    linked.replace(section, original);
                }
            }
            changed = candidates.removeIf(section -> !linked.isLive(section));
        }
    }

    private BitSet addressTaken(List<InputSection> sections) {
        BitSet taken = new BitSet();
        for (InputSection section : sections) {
            for (Relocation relocation : linked.isLive(section) ? section.elf().relocations() : List.<Relocation>of()) {
                InputSection target = section.targetOf(relocation);
                RelocationType type = relocation.type();
                boolean isBranch =
                        type == RelocationType.REL24 || type == RelocationType.ABS24 || type == RelocationType.REL15;
                if (target != null && !isBranch) {
                    taken.set(target.serial());
                }
            }
        }
        return taken;
    }

    private List<Object> identity(InputSection section) {
        OutputSection output = linked.outputOf(section);
        List<Object> key = new ArrayList<>();
        key.add(ByteBuffer.wrap(section.elf().data()));
        key.add(section.elf().size());
        key.add(section.elf().alignment());
        key.add(output.traits().executable());
        key.add(output.space());
        key.add(output.group());
        for (Relocation relocation : section.elf().relocations()) {
            key.add(relocation.offset());
            key.add(relocation.type());
            Symbol symbol = section.symbolOf(relocation);
            Symbol definition = symbol == null ? null : symbol.definition();
            InputSection target = section.targetOf(relocation);
            key.add(relocation.addend()
                    + (definition == null ? 0 : definition.elf().value()));
            if (target != null) {
                key.add(
                        linked.survivor(target).equals(section)
                                ? -1
                                : linked.survivor(target).serial());
            } else {
                key.add(symbol == null || definition != null ? "" : symbol.name());
            }
        }
        return key;
    }
}
