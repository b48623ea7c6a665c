package dev.tercet.formats.archive;

import dev.tercet.base.source.SourceText;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.archive.Archive.IndexEntry;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads System V archives, and the long names of BSD ones. */
final class ArchiveReader {
    private static final String BSD_NAME = "#1/";
    /** Any number of members can share one long name. */
    private static final int MAX_NAME = 4096;

    private final byte[] bytes;
    private final List<ArchiveMember> members = new ArrayList<>();
    private final Map<Integer, Integer> memberAtOffset = new HashMap<>();
    private String longNames = "";
    private int indexStart = -1;
    private int indexSize;

    ArchiveReader(byte[] bytes) {
        this.bytes = bytes;
    }

    Archive read() throws FormatException {
        if (!Archive.hasMagic(bytes)) {
            throw new FormatException("it is not a library");
        }
        int at = Archive.MAGIC.length();
        while (at < bytes.length) {
            if (bytes.length - at < Archive.HEADER_SIZE || bytes[at + 58] != '`' || bytes[at + 59] != '\n') {
                throw new FormatException("the member header at offset " + at + " is damaged");
            }
            long size = number(text(at + 48, 10));
            if (size > bytes.length - at - Archive.HEADER_SIZE) {
                throw new FormatException("it is cut short in the member at offset " + at);
            }
            readMember(at, (int) size);
            at += Archive.HEADER_SIZE + (int) (size + size % 2);
        }
        return indexStart < 0 ? Archive.of(members) : new Archive(List.copyOf(members), readIndex());
    }

    private void readMember(int header, int size) throws FormatException {
        String name = text(header, 16).stripTrailing();
        int start = header + Archive.HEADER_SIZE;
        if (name.equals("/")) {
            indexStart = start;
            indexSize = size;
            return;
        }
        if (name.equals("//")) {
            longNames = text(start, size);
            return;
        }
        int skipped = 0;
        if (name.startsWith(BSD_NAME)) {
            skipped = (int) Math.min(size, number(name.substring(BSD_NAME.length())));
            name = text(start, skipped).replace("\0", "");
        } else if (name.startsWith("/")) {
            name = longName(number(name.substring(1)));
        }
        if (name.startsWith("__.SYMDEF")) {
            return;
        }
        String bare = name.endsWith("/") ? name.substring(0, name.length() - 1) : name;
        String decoded = decode(bare);
        memberAtOffset.put(header, members.size());
        members.add(new ArchiveMember(decoded, number(text(header + 16, 12)), bytes, start + skipped, size - skipped));
    }

    /** Names are in UTF-8, but the libraries of Tercet's first releases have them encoded twice over. */
    private static String decode(String stored) {
        return SourceText.toUnicodeIfBytes(SourceText.toUnicode(stored));
    }

    private String longName(long offset) throws FormatException {
        int end = offset < longNames.length() ? longNames.indexOf('\n', (int) offset) : -1;
        if (end < 0) {
            throw new FormatException("a member's name lies outside the table of names");
        }
        if (end - offset > MAX_NAME) {
            throw new FormatException("a member's name has more than " + MAX_NAME + " bytes");
        }
        return longNames.substring((int) offset, end);
    }

    private List<IndexEntry> readIndex() throws FormatException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int count = indexSize < 4 ? -1 : in.getInt(indexStart);
        if (count < 0 || count >= indexSize / 4) {
            throw new FormatException("its symbol index is damaged");
        }
        String names = text(indexStart + 4 + 4 * count, indexSize - 4 - 4 * count);
        List<IndexEntry> index = new ArrayList<>(count);
        int start = 0;
        for (int i = 0; i < count; i++) {
            int end = names.indexOf('\0', start);
            Integer member = memberAtOffset.get(in.getInt(indexStart + 4 + 4 * i));
            if (end < 0 || member == null) {
                throw new FormatException("its symbol index is damaged");
            }
            index.add(new IndexEntry(names.substring(start, end), member));
            start = end + 1;
        }
        return index;
    }

    private String text(int offset, int length) {
        return new String(bytes, offset, length, StandardCharsets.ISO_8859_1);
    }

    private static long number(String field) throws FormatException {
        String digits = field.strip();
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            char digit = digits.charAt(i);
            if (digit < '0' || digit > '9') {
                throw new FormatException("a member header is damaged");
            }
            value = value * 10 + (digit - '0');
        }
        return value;
    }
}
