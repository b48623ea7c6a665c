package dev.tercet.linker.input;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.FileNames;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.formats.CallInfo;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.archive.Archive;
import dev.tercet.formats.archive.ArchiveMember;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.SectionAttribute;
import dev.tercet.formats.elf.SectionType;
import dev.tercet.linker.LinkerMessages;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads objects, and extracts from libraries the members that define what is still missing. */
public final class InputLoader {
    /**
     * How libraries are searched.
     *
     * @param firstLibraryFirst a symbol comes from the leftmost library that has it, wherever it became needed
     */
    public record Settings(boolean firstLibraryFirst, boolean verbose) {}

    /** A library, and how far down the list of wanted symbols it has been searched. */
    private static final class Library {
        private final String name;
        private final Archive archive;
        private final Map<String, Integer> index = new HashMap<>();
        private final BitSet extracted = new BitSet();
        private int searched;

        Library(String name, Archive archive) {
            this.name = name;
            this.archive = archive;
        }
    }

    private final Program program;
    private final Settings settings;
    private final ToolContext context;
    private final List<Library> libraries = new ArrayList<>();

    public InputLoader(Program program, Settings settings, ToolContext context) {
        this.program = program;
        this.settings = settings;
        this.context = context;
    }

    /** Adds an object, or searches a library for the symbols that are missing so far. */
    public void load(String file) {
        context.checkCancelled();
        byte[] bytes = context.read(file, null);
        if (!Archive.hasMagic(bytes)) {
            tell("linking " + file);
            add(new ObjectModule.Source(file, "", ""), parse(file, bytes));
            return;
        }
        try {
            Library library = new Library(FileNames.lastPart(file), Archive.read(bytes));
            for (Archive.IndexEntry entry : library.archive.index()) {
                library.index.putIfAbsent(program.key(entry.symbol()), entry.member());
            }
            libraries.add(library);
            tell("searching " + file);
            search(library);
        } catch (FormatException e) {
            throw new Abort(LinkerMessages.BAD_INPUT.of(file, e.reason()));
        }
    }

    /** Adds every member of a library, as if each were an object. */
    public void loadWhole(String file) {
        try {
            for (ArchiveMember member : Archive.read(context.read(file, null)).members()) {
                String name = FileNames.lastPart(file) + "(" + member.name() + ")";
                tell("linking " + name);
                add(new ObjectModule.Source(name, "", ""), parse(name, member.bytes()));
            }
        } catch (FormatException e) {
            throw new Abort(LinkerMessages.BAD_INPUT.of(file, e.reason()));
        }
    }

    /** Adds a file's bytes as a constant section of the file's name. */
    public void loadAsData(String file) {
        tell("importing " + file);
        String name = SourceText.fromUnicode(FileNames.lastPart(file));
        ElfSection section = ElfSection.of(name, SectionType.DATA, Integer.BYTES, context.read(file, null))
                .withAttributes(SectionAttribute.ROM);
        add(new ObjectModule.Source(file, "", ""), ElfFile.object(0, List.of(section), List.of()));
    }

    /** Searches all libraries again, until none has anything to add. */
    public void rescan() {
        int modules;
        do {
            modules = program.modules().size();
            for (Library library : libraries) {
                search(library);
            }
        } while (program.modules().size() > modules);
    }

    private void search(Library library) {
        List<String> wanted = program.wanted();
        while (library.searched < wanted.size()) {
            String symbol = wanted.get(library.searched++);
            if (!program.lacks(symbol)) {
                continue;
            }
            Library first = firstWith(symbol);
            if (first != null && settings.firstLibraryFirst()) {
                extract(first, symbol, member(first, symbol));
            } else if (first != null && library.index.containsKey(program.key(symbol))) {
                // A weak definition is a default, so it gives way to a library named earlier.
                ElfFile own = member(library, symbol);
                boolean yields = !first.equals(library) && definesWeakly(own, symbol);
                extract(yields ? first : library, symbol, yields ? member(first, symbol) : own);
            }
        }
    }

    private @Nullable Library firstWith(String symbol) {
        for (Library library : libraries) {
            if (library.index.containsKey(program.key(symbol))) {
                return library;
            }
        }
        return null;
    }

    private boolean definesWeakly(ElfFile file, String name) {
        for (ElfSymbol symbol : file.symbols()) {
            if (symbol.binding() == ElfSymbol.Binding.WEAK
                    && program.key(symbol.name()).equals(program.key(name))) {
                return true;
            }
        }
        return false;
    }

    private int indexOf(Library library, String symbol) {
        return library.index.getOrDefault(program.key(symbol), -1);
    }

    private ElfFile member(Library library, String symbol) {
        ArchiveMember member = library.archive.members().get(indexOf(library, symbol));
        return parse(library.name + "(" + member.name() + ")", member.bytes());
    }

    private void extract(Library library, String symbol, ElfFile file) {
        int index = indexOf(library, symbol);
        if (!library.extracted.get(index)) {
            library.extracted.set(index);
            String name = library.archive.members().get(index).name();
            tell("extracting " + name + " from " + library.name + " for " + symbol);
            add(new ObjectModule.Source(name, library.name, symbol), file);
        }
    }

    private void add(ObjectModule.Source source, ElfFile file) {
        try {
            program.add(source, file, CallInfo.of(file));
        } catch (FormatException e) {
            throw new Abort(LinkerMessages.BAD_INPUT.of(source.file(), e.reason()));
        }
    }

    private static ElfFile parse(String name, byte[] bytes) {
        try {
            ElfFile file = ElfFile.read(bytes);
            if (file.isExecutable()) {
                throw new FormatException("it is already located; only objects and libraries can be linked");
            }
            return file;
        } catch (FormatException e) {
            throw new Abort(LinkerMessages.BAD_INPUT.of(name, e.reason()));
        }
    }

    private void tell(String step) {
        if (settings.verbose()) {
            context.report(LinkerMessages.PROGRESS.of(step));
        }
    }
}
