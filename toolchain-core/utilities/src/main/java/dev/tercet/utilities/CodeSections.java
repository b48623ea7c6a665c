package dev.tercet.utilities;

import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Finds the bytes of code. In an executable, code that runs in RAM has them in a ROM copy called {@code [name]}. */
final class CodeSections {
    private record Identity(String name, long size) {}

    private final Map<Identity, List<ElfSection>> alike;

    CodeSections(ElfFile file) {
        alike = file.sections().stream()
                .collect(Collectors.groupingBy(section -> new Identity(section.name(), section.size())));
    }

    /** Empty if there is no copy, or if several could be the one. */
    byte[] bytesOf(ElfSection section) {
        if (section.hasContents()) {
            return section.data();
        }
        List<ElfSection> copies = namesakes("[" + section.name() + "]", section.size());
        List<ElfSection> originals = namesakes(section.name(), section.size());
        return copies.size() == 1 && originals.size() == 1 ? copies.get(0).data() : section.data();
    }

    private List<ElfSection> namesakes(String name, long size) {
        return alike.getOrDefault(new Identity(name, size), List.of());
    }
}
