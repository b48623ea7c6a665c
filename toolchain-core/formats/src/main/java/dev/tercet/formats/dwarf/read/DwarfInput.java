package dev.tercet.formats.dwarf.read;

import dev.tercet.formats.FormatException;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import java.util.Arrays;

/** A place in DWARF data. Reading past the end is an error. */
public final class DwarfInput {
    /** Entries may share strings and lists, but a few bytes must not unfold into more than the heap holds. */
    private static final int MAX_READINGS = 32;

    private final String name;
    private final byte[] data;
    private final Allowance allowance;
    private int position;

    /** How many more bytes the readers of one section may read. */
    private static final class Allowance {
        long left;

        Allowance(long left) {
            this.left = left;
        }
    }

    /** The name is for messages. */
    public DwarfInput(String name, byte[] data) {
        this(name, data, new Allowance(Long.MAX_VALUE));
    }

    private DwarfInput(String name, byte[] data, Allowance allowance) {
        this.name = name;
        this.data = data;
        this.allowance = allowance;
    }

    /** A missing section counts as empty. */
    static DwarfInput of(ElfFile file, String section) {
        byte[] data = contents(file, section);
        long known = (long) data.length + contents(file, ".debug_info").length;
        return new DwarfInput(section, data, new Allowance(MAX_READINGS * known));
    }

    private static byte[] contents(ElfFile file, String section) {
        return file.section(section).map(ElfSection::data).orElse(new byte[0]);
    }

    /** Another reader of the same data. */
    public DwarfInput at(long offset) throws FormatException {
        DwarfInput other = new DwarfInput(name, data, allowance);
        other.seek(offset);
        return other;
    }

    public void seek(long offset) throws FormatException {
        if (offset < 0 || offset > data.length) {
            throw damaged("an offset lies outside it");
        }
        position = (int) offset;
    }

    public int position() {
        return position;
    }

    public boolean hasMore() {
        return position < data.length;
    }

    public int unsignedByte() throws FormatException {
        if (!hasMore()) {
            throw damaged("it ends too early");
        }
        spend(1);
        return data[position++] & 0xFF;
    }

    public long unsigned(int size) throws FormatException {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value |= (long) unsignedByte() << (Byte.SIZE * i);
        }
        return value;
    }

    public long signed(int size) throws FormatException {
        int unused = Long.SIZE - Byte.SIZE * size;
        return unsigned(size) << unused >> unused;
    }

    public long uleb() throws FormatException {
        return leb(false);
    }

    public long sleb() throws FormatException {
        return leb(true);
    }

    public byte[] bytes(long count) throws FormatException {
        int start = position;
        seek(count < 0 ? -1 : start + count);
        spend(count);
        return Arrays.copyOfRange(data, start, position);
    }

    /** Byte text up to a zero. */
    String string() throws FormatException {
        StringBuilder text = new StringBuilder();
        for (int next = unsignedByte(); next != 0; next = unsignedByte()) {
            text.append((char) next);
        }
        return text.toString();
    }

    /** Reads the length of a unit, and gives the offset of its end. */
    int unitEnd() throws FormatException {
        long length = unsigned(4);
        return at(position + length).position;
    }

    int version() throws FormatException {
        int version = (int) unsigned(2);
        if (version < 2 || version > 4) {
            throw new FormatException(name + " is of DWARF version " + version + ", and only 2 to 4 can be read");
        }
        return version;
    }

    public FormatException damaged(String how) {
        return new FormatException(name + " is damaged near offset " + position + ": " + how);
    }

    private void spend(long bytes) throws FormatException {
        allowance.left -= bytes;
        if (allowance.left < 0) {
            throw damaged("too many entries share its contents");
        }
    }

    private long leb(boolean signed) throws FormatException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = unsignedByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                boolean negative = signed && (next & 0x40) != 0 && shift + 7 < Long.SIZE;
                return negative ? value | (-1L << (shift + 7)) : value;
            }
        }
        throw damaged("a number is too long");
    }
}
