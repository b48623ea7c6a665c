package dev.tercet.linker.input;

import dev.tercet.base.diag.Diagnostics;
import dev.tercet.formats.CallInfo;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.linker.LinkerMessages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The {@code .out} file: all modules as one object. Sections stay apart, so a later link can still remove each. */
public final class CombinedObject {
    private static final Pattern VECTOR = Pattern.compile(".*\\.(int|trap)vec\\.\\p{XDigit}{3}");

    private final Program program;
    private final int[] sectionIndices;
    private final List<ElfSymbol> symbols = new ArrayList<>();
    private final Map<Symbol, Integer> symbolIndices = new HashMap<>();
    private final Map<String, Integer> externalIndices = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>();
    private final CallInfo calls = new CallInfo(new ArrayList<>(), new ArrayList<>());

    private CombinedObject(Program program) {
        this.program = program;
        this.sectionIndices = new int[program.sections().size()];
    }

    public static ElfFile of(Program program, boolean stripDebug) {
        return new CombinedObject(program).combine(stripDebug);
    }

    /** No script is at work yet, so vectors are known by the compiler's names. A library's is only a default. */
    public static void checkVectors(Program program, Diagnostics diagnostics) {
        Map<String, ObjectModule> owners = new HashMap<>();
        for (InputSection section : program.sections()) {
            ObjectModule module = section.module();
            if (module.source().library().isEmpty()
                    && VECTOR.matcher(section.name()).matches()) {
                ObjectModule first = owners.putIfAbsent(section.name(), module);
                if (first != null && !first.equals(module)) {
                    diagnostics.report(LinkerMessages.VECTOR_TWICE.of(section.name(), first, module));
                }
            }
        }
    }

    private ElfFile combine(boolean stripDebug) {
        List<InputSection> kept = new ArrayList<>();
        Arrays.fill(sectionIndices, -1);
        for (InputSection section : program.sections()) {
            if (!section.isDiscarded() && (section.elf().isAllocated() || !stripDebug)) {
                sectionIndices[section.serial()] = kept.size();
                kept.add(section);
            }
        }
        program.globals().forEach(symbol -> takenNames.add(symbol.name()));
        takenNames.addAll(program.wanted());
        program.modules().forEach(this::addSymbols);
        List<ElfSection> sections = new ArrayList<>();
        for (InputSection section : kept) {
            sections.add(renumber(section));
        }
        if (!calls.isEmpty()) {
            sections.add(calls.toSection());
        }
        return ElfFile.object(program.flags(), sections, symbols);
    }

    private void addSymbols(ObjectModule module) {
        Map<String, String> renamed = new HashMap<>();
        for (Symbol symbol : module.symbols()) {
            ElfSymbol elf = symbol.elf();
            InputSection home = symbol.section();
            if (symbol.definition() == null) {
                addExternal(symbol);
            } else if (symbol.isDefinition() && (home == null || sectionIndices[home.serial()] >= 0)) {
                String name = elf.name();
                // The call graph goes by name, so two local functions may not share one.
                if (elf.isLocal() && elf.type() == ElfSymbol.Type.FUNCTION && !takenNames.add(name)) {
                    name += "." + symbols.size();
                    renamed.put(elf.name(), name);
                }
                int section = home == null ? ElfSymbol.ABSOLUTE : sectionIndices[home.serial()];
                symbolIndices.put(symbol, symbols.size());
                symbols.add(new ElfSymbol(name, elf.binding(), elf.type(), section, elf.value(), elf.size()));
            }
        }
        for (CallInfo.Call call : module.calls().calls()) {
            String caller = renamed.getOrDefault(call.caller(), call.caller());
            calls.calls().add(new CallInfo.Call(caller, renamed.getOrDefault(call.callee(), call.callee())));
        }
        for (CallInfo.Frame frame : module.calls().frames()) {
            String function = renamed.getOrDefault(frame.function(), frame.function());
            calls.frames().add(new CallInfo.Frame(function, frame.bytes()));
        }
    }

    private void addExternal(Symbol reference) {
        String name = reference.name();
        if (externalIndices.putIfAbsent(program.key(name), symbols.size()) == null) {
            ElfSymbol.Binding binding = program.isWanted(name) ? ElfSymbol.Binding.GLOBAL : ElfSymbol.Binding.WEAK;
            symbols.add(new ElfSymbol(name, binding, reference.elf().type(), ElfSymbol.UNDEFINED, 0, 0));
        }
    }

    private ElfSection renumber(InputSection section) {
        ElfSection elf = section.elf();
        List<Relocation> relocations = new ArrayList<>();
        for (Relocation relocation : elf.relocations()) {
            Symbol symbol = section.symbolOf(relocation);
            int index = symbol == null ? Relocation.NO_SYMBOL : indexOf(symbol);
            relocations.add(new Relocation(relocation.offset(), relocation.type(), index, relocation.addend()));
        }
        int module = section.module().sections().get(0).serial();
        String cluster = elf.cluster().isEmpty() ? "" : elf.cluster() + "." + module;
        return new ElfSection(
                elf.name(),
                elf.type(),
                elf.attributes(),
                elf.address(),
                elf.alignment(),
                elf.size(),
                elf.data(),
                relocations,
                cluster);
    }

    private int indexOf(Symbol symbol) {
        Symbol definition = symbol.definition();
        return definition == null
                ? externalIndices.getOrDefault(program.key(symbol.name()), Relocation.NO_SYMBOL)
                : symbolIndices.getOrDefault(definition, Relocation.NO_SYMBOL);
    }
}
