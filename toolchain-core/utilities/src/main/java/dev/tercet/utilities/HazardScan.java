package dev.tercet.utilities;

import dev.tercet.base.bypass.SiliconBug;
import dev.tercet.base.diag.Diagnostics;
import dev.tercet.base.diag.Message;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.SectionAttribute;
import dev.tercet.formats.elf.SectionType;
import dev.tercet.isa.Core;
import dev.tercet.isa.Decoder;
import dev.tercet.isa.hazard.MachineCode;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Searches the code of an object or an executable for what can trigger silicon bugs. */
final class HazardScan {
    static final Message HAZARD = Message.error(
            101,
            "%s, section %s, address 0x%08x: %s",
            "The code was built without that bypass, or is assembly that lacks the measure. Data in a code section can"
                    + " look like such code.");

    static final Message NOT_SEARCHED = Message.warning(
            120,
            "%s, section %s: its code is not searched",
            "The section runs in RAM, and no ROM copy is plainly its own. Search the objects instead.");

    private HazardScan() {}

    static void run(String name, ElfFile file, Set<SiliconBug> bugs, Diagnostics diagnostics) {
        Names names = new Names(file);
        CodeSections sections = new CodeSections(file);
        Decoder decoder = new Decoder(Core.ofElfFlags(file.flags()));
        for (int i = 0; i < file.sections().size(); i++) {
            ElfSection section = file.sections().get(i);
            if (section.type() != SectionType.CODE || section.has(SectionAttribute.PCP)) {
                continue;
            }
            byte[] bytes = sections.bytesOf(section);
            if (bytes.length < section.size() && section.has(SectionAttribute.INIT)) {
                diagnostics.report(NOT_SEARCHED.of(name, section.name()));
            }

            MachineCode code = new MachineCode(bytes);
            section.relocations().forEach(relocation -> code.addRelocation(relocation.offset()));
            for (Map.Entry<Long, List<ElfSymbol>> symbols : names.symbolsOf(i).entrySet()) {
                code.addStart(symbols.getKey().intValue());
                if (symbols.getValue().stream().anyMatch(HazardScan::startsFunction)) {
                    code.addEntry(symbols.getKey().intValue());
                }
            }
            for (MachineCode.Site site : code.scan(decoder, bugs)) {
                diagnostics.report(HAZARD.of(name, section.name(), section.address() + site.offset(), site.describe()));
            }
        }
    }

    private static boolean startsFunction(ElfSymbol symbol) {
        return symbol.type() == ElfSymbol.Type.FUNCTION || !symbol.isLocal();
    }
}
