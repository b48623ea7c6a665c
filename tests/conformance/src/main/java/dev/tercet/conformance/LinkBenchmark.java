package dev.tercet.conformance;

import dev.tercet.formats.elf.CoreFlag;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.formats.elf.RelocationType;
import dev.tercet.formats.elf.SectionAttribute;
import dev.tercet.formats.elf.SectionType;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** How linking scales, from 5,000 sections to 50,000: as a fresh process, and in a process that is already warm. */
public final class LinkBenchmark implements Suite {
    private static final int FUNCTIONS_PER_MODULE = 25;
    private static final int SECTIONS_PER_MODULE = 4 * FUNCTIONS_PER_MODULE;
    private static final double MOST_GROWTH = 12;
    private static final int RUNS = 5;
    private static final byte CALL = 0x6D;

    @Override
    public boolean run(SuiteArguments arguments, PrintStream out) {
        try (Workshop small = program(5_000);
                Workshop large = program(50_000)) {
            double freshSmall = Cost.best(small, RUNS, "ltc -flink.opt").seconds();
            double freshLarge = Cost.best(large, RUNS, "ltc -flink.opt").seconds();
            report("a fresh process", freshSmall, freshLarge, out);
            double warmLarge = Cost.leastSeconds(RUNS, () -> large.tool("ltc", "-flink.opt"));
            report("a warm process", Cost.leastSeconds(RUNS, () -> small.tool("ltc", "-flink.opt")), warmLarge, out);
            return freshLarge <= MOST_GROWTH * freshSmall;
        }
    }

    private static void report(String how, double small, double large, PrintStream out) {
        out.printf(
                "linking in %s: 5,000 sections %.2f s, 50,000 sections %.2f s, %.1f times as long%n",
                how, small, large, large / small);
    }

    /** Every section is reachable, the script has a group for every other module, and a map file is written. */
    private static Workshop program(int sections) {
        Workshop workshop = new Workshop();
        int modules = sections / SECTIONS_PER_MODULE;
        StringBuilder options = new StringBuilder("-dtc1797.lsl -dextmem.lsl -dgroups.lsl -DRESET=0x80000000 -M -i\n");
        StringBuilder script = new StringBuilder("section_layout ::linear {\n");
        for (int module = 0; module < modules; module++) {
            workshop.write("m" + module + ".o", module(module, modules).write());
            options.append("m").append(module).append(".o\n");
            if (module % 2 == 0) {
                script.append("group (ordered, run_addr = mem:pflash1) select \"(.text|.rodata).m%d.*\";\n"
                        .formatted(module));
            }
        }
        workshop.write("groups.lsl", script + "}\n");
        workshop.write("link.opt", options.toString());
        return workshop;
    }

    private static ElfFile module(int module, int modules) {
        Random random = new Random(module);
        List<ElfSection> sections = new ArrayList<>();
        List<ElfSymbol> symbols = new ArrayList<>();
        for (int i = 0; i < FUNCTIONS_PER_MODULE; i++) {
            int number = module * FUNCTIONS_PER_MODULE + i;
            String suffix = ".m" + module + "." + i;
            List<Relocation> relocations = new ArrayList<>();
            byte[] code = new byte[20 + 2 * random.nextInt(40)];
            for (String prefix : List.of(".rodata", ".data", ".bss")) {
                relocations.add(new Relocation(4 * relocations.size(), RelocationType.ABS32, symbols.size(), 0));
                symbols.add(ElfSymbol.ofSection(sections.size()));
                sections.add(data(prefix, suffix, random));
            }
            for (int callee = 2 * number + 1;
                    callee <= 2 * number + 2 && callee < modules * FUNCTIONS_PER_MODULE;
                    callee++) {
                code[4 * relocations.size()] = CALL;
                relocations.add(new Relocation(4 * relocations.size(), RelocationType.REL24, symbols.size(), 0));
                symbols.add(ElfSymbol.external("f" + callee));
            }
            String name = number == 0 ? "_START" : "f" + number;
            symbols.add(new ElfSymbol(
                    name, ElfSymbol.Binding.GLOBAL, ElfSymbol.Type.FUNCTION, sections.size(), 0, code.length));
            String sectionName = number == 0 ? ".text.start" : ".text" + suffix;
            sections.add(ElfSection.of(sectionName, SectionType.CODE, 2 << random.nextInt(2), code)
                    .withRelocations(relocations));
        }
        return ElfFile.object(CoreFlag.TC1_3.bit(), sections, symbols);
    }

    private static ElfSection data(String prefix, String suffix, Random random) {
        int size = 1 + random.nextInt(40);
        int alignment = 1 << random.nextInt(4);
        if (prefix.equals(".bss")) {
            return ElfSection.space(prefix + suffix, alignment, size);
        }
        ElfSection section = ElfSection.of(prefix + suffix, SectionType.DATA, alignment, new byte[size]);
        return prefix.equals(".rodata") ? section.withAttributes(SectionAttribute.ROM) : section;
    }
}
