package dev.tercet.cfront.tree;

import java.util.List;

/** The bytes of a constant initialiser, and the words among them that the linker fills in. */
public final class StaticImage {
    /** A word whose value is an address. Its four bytes in the image are zero. */
    public record Reference(int offset, Constant.Relocatable value) {}

    private final byte[] bytes;
    private final List<Reference> references;

    public StaticImage(byte[] bytes, List<Reference> references) {
        this.bytes = bytes;
        this.references = List.copyOf(references);
    }

    /** Little-endian, and not to be changed. It may be shorter than the object, whose other bytes are zero. */
    public byte[] bytes() {
        return bytes;
    }

    /** In order of offset. */
    public List<Reference> references() {
        return references;
    }
}
