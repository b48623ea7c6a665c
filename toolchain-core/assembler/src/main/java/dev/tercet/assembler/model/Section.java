package dev.tercet.assembler.model;

import dev.tercet.assembler.text.CodeMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.Reporter;
import dev.tercet.assembler.text.SyntaxMessages;
import dev.tercet.base.diag.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A section being filled: bytes whose place is fixed, with {@link Piece}s of changing size between them. */
public final class Section {
    /** A TriCore segment; nothing larger can be located. */
    public static final int MAX_SIZE = 256 << 20;

    /** A number of known width whose value comes later. */
    public record Fixup(Location at, Reporter.Place place, Filler filler) {}

    /** Writes the bytes of a {@link Fixup}. */
    @FunctionalInterface
    public interface Filler {
        void fill(Image image, int offset);
    }

    private final Declaration declaration;
    private final int unit;
    private byte[] bytes = new byte[0];
    private int fixedSize;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Location> pieceLocations = new ArrayList<>();
    private final List<Fixup> fixups = new ArrayList<>();
    private final List<Symbol> labelsHere = new ArrayList<>();

    /** For each count of pieces, the sum of their sizes. */
    private int[] sums = new int[1];

    private int frozenPieces;
    private boolean laidOut;
    private int statedAlignment;
    private int naturalAlignment = 1;
    private int fixedSizeWhenEven;
    private boolean evenIsAssumed;

    public Section(Declaration declaration, int unit) {
        this.declaration = declaration;
        this.unit = unit;
        this.fixedSizeWhenEven = (int) (base() & 1);
    }

    public Declaration declaration() {
        return declaration;
    }

    /** The bytes at each address. Sizes and offsets here are in bytes, whatever it is. */
    public int unit() {
        return unit;
    }

    /** The address of an absolute section in bytes; 0 for any other. */
    public long base() {
        return declaration.isAbsolute() ? declaration.address() * unit : 0;
    }

    public Location here() {
        return new Location(this, fixedSize, pieces.size());
    }

    public int size() {
        return here().offset();
    }

    /** What .ALIGN asked for; without one, what the content suggests. */
    public int alignment() {
        int least = declaration.kind() == Declaration.Kind.CODE ? 2 : unit;
        boolean natural = statedAlignment == 0 && declaration.kind() != Declaration.Kind.DEBUG;
        int alignment = Math.max(least, natural ? naturalAlignment : statedAlignment);
        return base() == 0 ? alignment : (int) Math.min(alignment, Long.lowestOneBit(base()));
    }

    /** Notes that the section holds an item that is best aligned on this many bytes. */
    public void suggestAlignment(int alignment) {
        naturalAlignment = Math.max(naturalAlignment, alignment);
    }

    /** Notes a label at the end, which {@link #makeEven} would take along. */
    public void addLabel(Symbol label) {
        if (!labelsHere.isEmpty() && !here().equals(labelsHere.get(0).location())) {
            labelsHere.clear();
        }
        labelsHere.add(label);
    }

    /** Appends the low bytes of a number, least significant first. */
    public void append(long value, int width) {
        int at = fixedSize;
        reserve(width);
        if (value == 0) {
            return;
        }
        requireContent();
        if (fixedSize > bytes.length) {
            Limits.checkContents(fixedSize, null);
            bytes = Arrays.copyOf(bytes, Math.max(fixedSize + 32, bytes.length * 2));
        }
        for (int i = 0; i < width; i++) {
            bytes[at + i] = (byte) (value >> (8 * i));
        }
    }

    public void append(String text) {
        for (int i = 0; i < text.length(); i++) {
            append(text.charAt(i), 1);
        }
    }

    public void append(Piece piece) {
        pieceLocations.add(here());
        pieces.add(piece);
    }

    public void append(int width, Reporter.Place place, Filler filler) {
        requireContent();
        fixups.add(new Fixup(here(), place, filler));
        reserve(width);
    }

    /** Appends zeros. */
    public void reserve(long count) {
        checkSize(fixedSize + count);
        fixedSize += (int) count;
    }

    public void align(int alignment, Reporter.Place place) {
        statedAlignment = Math.max(statedAlignment, alignment);
        if (pieces.isEmpty()) {
            reserve(-(base() + fixedSize) & (alignment - 1));
        } else if (alignment > 1) {
            append(new Padding(place, alignment));
            fixedSizeWhenEven = fixedSize;
        }
    }

    /** Inserts a byte if an instruction would start at an odd address, and tells whether it did. */
    public boolean makeEven() {
        if (((fixedSize - fixedSizeWhenEven) & 1) == 0) {
            return false;
        }
        Location odd = here();
        reserve(1);
        for (Symbol label : labelsHere) {
            if (odd.equals(label.location())) {
                label.moveTo(here());
            }
        }
        return true;
    }

    /** Notes that the size of what precedes is not known, and leaves it to the source to make it even. */
    public void assumeEven() {
        fixedSizeWhenEven = fixedSize;
        evenIsAssumed = true;
    }

    /** For the instruction that comes next, has that assumption checked once the sizes are known. */
    public void checkEven(Reporter reporter) {
        if (evenIsAssumed) {
            evenIsAssumed = false;
            append(0, reporter.place(), (image, offset) -> {
                if ((base() + offset) % 2 != 0) {
                    throw Problems.of(
                            SyntaxMessages.OUT_OF_RANGE,
                            "the address of the instruction",
                            base() + offset,
                            "even; put .ALIGN 2 before it");
                }
            });
        }
    }

    public void requireContent() {
        if (!declaration.hasContent()) {
            throw Problems.of(CodeMessages.NO_CONTENT, declaration.name());
        }
    }

    boolean knowsOffset(Location location) {
        return laidOut || location.pieces() <= frozenPieces;
    }

    int sizeOfPieces(int count) {
        return sums[count];
    }

    int firstOpenPiece() {
        return frozenPieces;
    }

    List<Piece> pieces() {
        return pieces;
    }

    Location locationOf(int piece) {
        return pieceLocations.get(piece);
    }

    List<Fixup> fixups() {
        return fixups;
    }

    /** Works out the offsets from the present sizes of the pieces. */
    void place() {
        if (sums.length <= pieces.size()) {
            sums = Arrays.copyOf(sums, Math.max(pieces.size() + 1, sums.length * 2));
        }
        for (int i = frozenPieces; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            piece.setSize(piece.sizeAt(base() + pieceLocations.get(i).fixed() + sums[i]));
            checkSize((long) fixedSize + sums[i] + piece.size());
            sums[i + 1] = sums[i] + piece.size();
        }
        laidOut = true;
    }

    /** Makes the present sizes final, while more may be appended. */
    void freeze() {
        frozenPieces = pieces.size();
        laidOut = false;
    }

    /** The fixed bytes at their final offsets, with zeros for the pieces. */
    byte[] spread() {
        byte[] content = new byte[size()];
        int from = 0;
        for (int i = 0; i <= pieces.size(); i++) {
            int to = Math.min(i < pieces.size() ? pieceLocations.get(i).fixed() : fixedSize, bytes.length);
            if (to > from) {
                System.arraycopy(bytes, from, content, from + sums[i], to - from);
                from = to;
            }
        }
        return content;
    }

    private void checkSize(long size) {
        if (size > MAX_SIZE) {
            throw Problems.of(CodeMessages.SECTION_TOO_LARGE, declaration.name(), MAX_SIZE >> 20);
        }
    }
}
