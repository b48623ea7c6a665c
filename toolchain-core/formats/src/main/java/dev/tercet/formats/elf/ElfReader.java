package dev.tercet.formats.elf;

import dev.tercet.formats.FormatException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a file, checking every offset, count and index before it is used. */
final class ElfReader {
    private static final int NOT_A_SECTION = -1;

    /** Names may share their bytes, but all of them together are never so many times as large as the file. */
    private static final int MAX_NAME_SHARING = 64;

    private static final List<ElfSymbol.Binding> BINDINGS = List.of(ElfSymbol.Binding.values());
    private static final List<ElfSymbol.Type> TYPES = List.of(ElfSymbol.Type.values());
    private static final List<SectionAttribute> ATTRIBUTES = List.of(SectionAttribute.values());

    private final byte[] bytes;
    private final ByteBuffer in;
    private final List<SectionHeader> headers = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<ElfSymbol> symbols = new ArrayList<>();
    private final List<ElfSection> commons = new ArrayList<>();
    private final Map<Integer, List<Relocation>> relocations = new HashMap<>();
    private final Map<Integer, String> clusters = new HashMap<>();

    /** For each section header, its index in the model. */
    private int[] modelIndices = new int[0];

    private int sectionCount;
    private long nameBytes;

    ElfReader(byte[] bytes) {
        this.bytes = bytes;
        this.in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    ElfFile read() throws FormatException {
        checkHeader();
        boolean executable = half(16) == Elf.ET_EXEC;
        readSectionHeaders();
        readSymbols();
        for (SectionHeader header : headers) {
            if (header.type() == Elf.SHT_RELA && !executable) {
                readRelocations(header);
            } else if (header.type() == Elf.SHT_GROUP) {
                readGroup(header);
            } else if (header.type() == Elf.SHT_REL && !executable) {
                throw new FormatException("it has relocations without addends, which TriCore does not use");
            }
        }
        List<ElfSection> sections = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            if (modelIndices[i] != NOT_A_SECTION) {
                sections.add(section(i));
            }
        }
        sections.addAll(commons);
        List<Segment> segments = executable ? readSegments() : List.of();
        return new ElfFile(executable, in.getInt(36), unsigned(in.getInt(24)), sections, symbols, segments);
    }

    private void checkHeader() throws FormatException {
        if (!ElfFile.hasMagic(bytes)) {
            throw new FormatException("it is not an ELF file");
        }
        require(0, Elf.HEADER_SIZE, "the file header");
        if (bytes[4] != 1 || bytes[5] != 1 || half(18) != Elf.EM_TRICORE) {
            throw new FormatException("it is an ELF file for another processor than TriCore");
        }
        if (half(16) != Elf.ET_REL && half(16) != Elf.ET_EXEC) {
            throw new FormatException("it is neither an object nor an executable");
        }
    }

    private void readSectionHeaders() throws FormatException {
        int table = in.getInt(32);
        if (table == 0) {
            return;
        }
        require(table, Elf.SECTION_HEADER_SIZE, "the section table");
        if (half(46) != Elf.SECTION_HEADER_SIZE) {
            throw new FormatException("its section headers have the wrong size");
        }
        SectionHeader first = SectionHeader.read(in, table);
        long count = half(48) != 0 ? half(48) : unsigned(first.size());
        require(table, count * Elf.SECTION_HEADER_SIZE, "the section table");
        long contents = 0;
        for (int i = 0; i < count; i++) {
            SectionHeader header = SectionHeader.read(in, table + i * Elf.SECTION_HEADER_SIZE);
            if (header.type() != Elf.SHT_NOBITS && header.type() != Elf.SHT_NULL) {
                require(header.offset(), unsigned(header.size()), "a section");
                contents += header.size();
            }
            headers.add(header);
        }
        if (contents > bytes.length) {
            throw new FormatException("its sections overlap in the file");
        }
        nameSections(table(half(50) == Elf.SHN_XINDEX ? first.link() : half(50), Elf.SHT_STRTAB));
    }

    private void nameSections(SectionHeader strings) throws FormatException {
        modelIndices = new int[headers.size()];
        for (int i = 0; i < headers.size(); i++) {
            SectionHeader header = headers.get(i);
            String name = string(strings, header.name());
            names.add(name);
            boolean isClusters = name.equals(Elf.CLUSTERS) && header.type() == Elf.SHT_PROGBITS;
            for (int at = 0; isClusters && at + 8 <= header.size(); at += 8) {
                clusters.put(in.getInt(header.offset() + at), string(strings, in.getInt(header.offset() + at + 4)));
            }
            modelIndices[i] = isClusters || isTable(header) ? NOT_A_SECTION : sectionCount++;
        }
    }

    private static boolean isTable(SectionHeader header) {
        return switch (header.type()) {
            case Elf.SHT_NULL, Elf.SHT_SYMTAB, Elf.SHT_STRTAB, Elf.SHT_SYMTAB_SHNDX -> true;
            case Elf.SHT_RELA, Elf.SHT_REL, Elf.SHT_GROUP -> true;
            default -> false;
        };
    }

    private ElfSection section(int index) throws FormatException {
        SectionHeader header = headers.get(index);
        SectionType type = (header.flags() & Elf.SHF_EXECINSTR) != 0 ? SectionType.CODE : SectionType.DATA;
        if ((header.flags() & Elf.SHF_ALLOC) == 0) {
            type = SectionType.DEBUG;
        }
        Set<SectionAttribute> attributes = EnumSet.noneOf(SectionAttribute.class);
        for (SectionAttribute attribute : ATTRIBUTES) {
            if ((header.flags() & attribute.flag()) != 0) {
                attributes.add(attribute);
            }
        }
        if ((header.flags() & Elf.SHF_TRICORE_ABS) != 0) {
            attributes.add(SectionAttribute.ABSOLUTE);
        }
        if (type == SectionType.DATA && (header.flags() & Elf.SHF_WRITE) == 0) {
            attributes.add(SectionAttribute.ROM);
        }
        return new ElfSection(
                names.get(index),
                type,
                attributes,
                unsigned(header.address()),
                alignment(header.align(), names.get(index)),
                unsigned(header.size()),
                header.type() == Elf.SHT_NOBITS ? new byte[0] : slice(header.offset(), header.size()),
                relocations.getOrDefault(index, List.of()),
                clusters.getOrDefault(index, ""));
    }

    private static int alignment(int stored, String owner) throws FormatException {
        if (stored < 0 || Integer.bitCount(stored) > 1) {
            throw new FormatException("the alignment of '" + owner + "' is not a power of two");
        }
        return Math.max(stored, 1);
    }

    private void readSymbols() throws FormatException {
        SectionHeader table = firstOfType(Elf.SHT_SYMTAB);
        if (table == null) {
            return;
        }
        SectionHeader strings = table(table.link(), Elf.SHT_STRTAB);
        SectionHeader wideIndices = firstOfType(Elf.SHT_SYMTAB_SHNDX);
        for (int i = 1; i < table.size() / Elf.SYMBOL_SIZE; i++) {
            int at = table.offset() + i * Elf.SYMBOL_SIZE;
            String name = string(strings, in.getInt(at));
            long value = unsigned(in.getInt(at + 4));
            long size = unsigned(in.getInt(at + 8));
            int bindingNumber = (bytes[at + 12] >> 4) & 0xF;
            int typeNumber = bytes[at + 12] & 0xF;
            ElfSymbol.Binding binding = BINDINGS.get(bindingNumber < BINDINGS.size() ? bindingNumber : 1);
            ElfSymbol.Type type = TYPES.get(typeNumber < TYPES.size() ? typeNumber : 0);
            if (half(at + 14) == Elf.SHN_COMMON) {
                // Common blocks, which only other assemblers write, become weak definitions in sections of their own.
                int section = sectionCount + commons.size();
                commons.add(ElfSection.space(".bss." + name, alignment((int) value, name), size));
                symbols.add(new ElfSymbol(name, ElfSymbol.Binding.WEAK, type, section, 0, size));
            } else {
                int section = sectionOfSymbol(half(at + 14), i, wideIndices);
                symbols.add(new ElfSymbol(name, binding, type, section, value, size));
            }
        }
    }

    private int sectionOfSymbol(int stored, int symbol, @Nullable SectionHeader wideIndices) throws FormatException {
        if (stored == 0 || stored == Elf.SHN_ABS) {
            return stored == 0 ? ElfSymbol.UNDEFINED : ElfSymbol.ABSOLUTE;
        }
        int index = stored;
        if (stored == Elf.SHN_XINDEX && wideIndices != null && symbol < wideIndices.size() / 4) {
            index = in.getInt(wideIndices.offset() + 4 * symbol);
        }
        if (index < 0 || index >= headers.size()) {
            throw new FormatException("a symbol lies in a section that does not exist");
        }
        return modelIndices[index] == NOT_A_SECTION ? ElfSymbol.ABSOLUTE : modelIndices[index];
    }

    private void readRelocations(SectionHeader table) throws FormatException {
        if (table.info() < 0 || table.info() >= headers.size() || modelIndices[table.info()] == NOT_A_SECTION) {
            throw new FormatException("it has relocations for a section that does not exist");
        }
        SectionHeader target = headers.get(table.info());
        long limit = target.type() == Elf.SHT_NOBITS ? 0 : target.size();
        List<Relocation> list = new ArrayList<>(relocations.getOrDefault(table.info(), List.of()));
        for (int i = 0; i < table.size() / Elf.RELA_SIZE; i++) {
            int at = table.offset() + i * Elf.RELA_SIZE;
            int info = in.getInt(at + 4);
            RelocationType type = RelocationType.ofNumber(info);
            if (type == null) {
                throw new FormatException("it uses relocation type " + (info & 0xFF) + ", which is not supported");
            }
            if (info >>> 8 > symbols.size() || unsigned(in.getInt(at)) + type.bytes() > limit) {
                throw new FormatException("a relocation of section '" + names.get(table.info()) + "' is damaged");
            }
            list.add(new Relocation(in.getInt(at), type, (info >>> 8) - 1, in.getInt(at + 8)));
        }
        relocations.put(table.info(), list);
    }

    /** TASKING's assembler stores each cluster as a section group: a word of flags, then the members. */
    private void readGroup(SectionHeader group) {
        for (int at = 4; at + 4 <= group.size(); at += 4) {
            clusters.put(in.getInt(group.offset() + at), "group " + group.offset());
        }
    }

    private List<Segment> readSegments() throws FormatException {
        long count = half(44);
        if (count == Elf.PN_XNUM && !headers.isEmpty()) {
            count = unsigned(headers.get(0).info());
        }
        if (count > 0 && half(42) != Elf.PROGRAM_HEADER_SIZE) {
            throw new FormatException("its program headers have the wrong size");
        }
        require(in.getInt(28), count * Elf.PROGRAM_HEADER_SIZE, "the program header table");
        List<Segment> segments = new ArrayList<>();
        long contents = 0;
        for (int i = 0; i < count; i++) {
            int at = in.getInt(28) + i * Elf.PROGRAM_HEADER_SIZE;
            if (in.getInt(at) != Elf.PT_LOAD) {
                continue;
            }
            long size = unsigned(in.getInt(at + 16));
            require(size == 0 ? 0 : in.getInt(at + 4), size, "a segment");
            contents += size;
            if (contents > 2L * bytes.length) {
                throw new FormatException("its segments overlap in the file");
            }
            byte[] data = size == 0 ? new byte[0] : slice(in.getInt(at + 4), (int) size);
            segments.add(new Segment(unsigned(in.getInt(at + 12)), data, Math.max(size, unsigned(in.getInt(at + 20)))));
        }
        return segments;
    }

    private @Nullable SectionHeader firstOfType(int type) {
        for (SectionHeader header : headers) {
            if (header.type() == type) {
                return header;
            }
        }
        return null;
    }

    private SectionHeader table(int index, int type) throws FormatException {
        if (index < 0 || index >= headers.size() || headers.get(index).type() != type) {
            throw new FormatException("a string table is missing");
        }
        return headers.get(index);
    }

    private String string(SectionHeader table, int offset) throws FormatException {
        for (int end = offset; end >= 0 && end < table.size(); end++) {
            if (bytes[table.offset() + end] == 0) {
                nameBytes += end - offset;
                if (nameBytes > (long) MAX_NAME_SHARING * bytes.length) {
                    throw new FormatException("its names overlap in their string table");
                }
                return new String(bytes, table.offset() + offset, end - offset, StandardCharsets.ISO_8859_1);
            }
        }
        throw new FormatException("a name lies outside its string table");
    }

    private void require(int offset, long size, String what) throws FormatException {
        if (unsigned(offset) + size > bytes.length) {
            throw new FormatException("it is cut short or damaged: " + what + " lies past its end");
        }
    }

    private byte[] slice(int offset, int size) {
        return Arrays.copyOfRange(bytes, offset, offset + size);
    }

    private int half(int at) {
        return in.getShort(at) & 0xFFFF;
    }

    private static long unsigned(int value) {
        return Integer.toUnsignedLong(value);
    }
}
