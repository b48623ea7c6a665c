package dev.tercet.base.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a text file into <em>byte text</em>: a string with one character, 0 to 255, per byte. The tools
 * work on byte text because a file does not say which code page it is in, and its string literals must reach the image
 * as they were saved. The one exception is the stand-in for a second byte that looks like a backslash; its low byte
 * is that byte. See {@link DoubleBytes}.
 */
public final class SourceText {
    private static final char CONTROL_Z = 0x1A;

    private SourceText() {}

    /** Drops a byte-order mark and a closing Ctrl-Z, turns UTF-16 into UTF-8, and ends every line in a line feed. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        Charset wide = wideCharset(text);
        if (wide != null) {
            text = fromUnicode(new String(bytes, wide));
        } else if (text.startsWith("\357\273\277")) {
            text = text.substring(3);
        }
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
        }
        text = text.substring(0, startOfClosingControlZ(text));
        return DoubleBytes.mark(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }

    /** Decoded text once more, now that it is known to be in Shift-JIS. What is valid UTF-8 stays that. */
    public static String asShiftJis(String byteText) {
        String plain = withoutStandIns(byteText);
        return isUtf8(plain) ? plain : DoubleBytes.markShiftJis(plain);
    }

    /** The bytes that some byte text stands for. */
    public static byte[] encode(String byteText) {
        return withoutStandIns(byteText).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Byte text for a file name, an argument or an editor's content. */
    public static String fromUnicode(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Byte text made fit for a message or a file name: read as UTF-8 if it is that, and else as Latin-1. */
    public static String toUnicode(String byteText) {
        return asUtf8(byteText).orElseGet(() -> withoutStandIns(byteText));
    }

    /** For a text that may be byte text or may be Unicode already. It changes only what reads as UTF-8. */
    public static String toUnicodeIfBytes(String text) {
        int widest = 0;
        for (int i = 0; i < text.length(); i++) {
            widest = Math.max(widest, text.charAt(i));
        }
        return widest >= 0x80 && widest <= 0xFF ? toUnicode(text) : text;
    }

    public static boolean isUtf8(String byteText) {
        return asUtf8(byteText).isPresent();
    }

    private static Optional<String> asUtf8(String byteText) {
        try {
            CharsetDecoder strict = StandardCharsets.UTF_8.newDecoder();
            return Optional.of(strict.decode(ByteBuffer.wrap(encode(byteText))).toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    private static String withoutStandIns(String byteText) {
        return byteText.replace(DoubleBytes.STAND_IN, '\\');
    }

    /**
     * The form of UTF-16 or UTF-32 that reads these bytes and writes them again, with their mark. Without a mark,
     * UTF-16 shows in the zeros of its first characters, which in a source are ASCII.
     */
    static @Nullable Charset wideCharset(String bytes) {
        if (bytes.startsWith("\377\376")) {
            return Charset.forName(bytes.startsWith("\0\0", 2) ? "X-UTF-32LE-BOM" : "x-UTF-16LE-BOM");
        }
        if (bytes.startsWith("\0\0\376\377")) {
            return Charset.forName("X-UTF-32BE-BOM");
        }
        if (bytes.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        int zero = bytes.startsWith("\0") ? 0 : 1;
        if (!bytes.startsWith("\0", zero) || !bytes.startsWith("\0", zero + 2) || bytes.startsWith("\0", 1 - zero)) {
            return null;
        }
        return zero == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Where a Ctrl-Z that only line ends follow begins; the text's length if it has none. */
    public static int startOfClosingControlZ(String text) {
        int start = text.length();
        for (int at = start - 1;
                at >= 0 && (text.charAt(at) == CONTROL_Z || "\r\n".indexOf(text.charAt(at)) >= 0);
                at--) {
            if (text.charAt(at) == CONTROL_Z) {
                start = at;
            }
        }
        return start;
    }
}
