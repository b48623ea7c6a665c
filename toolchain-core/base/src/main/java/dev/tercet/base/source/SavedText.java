package dev.tercet.base.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * A file as an editor shows it: with its own line ends, without a byte-order mark, and in its likely code page. The
 * guess only decides what is shown, since a code page is taken only if it gives every byte back.
 */
public record SavedText(Charset charset, String text) {
    private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30FF]{2}");
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}{2}");
    /** Western text has its accented letters among plain ones. */
    private static final Pattern RUN_OF_HIGH_BYTES = Pattern.compile("[\\x80-\\xFF]{4}");

    public static SavedText of(byte[] bytes) {
        Charset charset = guess(bytes);
        String text = new String(bytes, charset);
        return new SavedText(charset, text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** Whether the bytes leave no doubt about the encoding. */
    public boolean isUnicode() {
        boolean ascii = text.chars().allMatch(c -> c < 0x80);
        return charset.equals(StandardCharsets.UTF_8) ? !ascii : charset.name().contains("UTF");
    }

    /** Whether reading and saving in this character set leaves the bytes as they are. */
    public static boolean keepsBytes(Charset charset, byte[] bytes) {
        return Arrays.equals(new String(bytes, charset).getBytes(charset), bytes);
    }

    private static Charset guess(byte[] bytes) {
        String byteText = new String(bytes, StandardCharsets.ISO_8859_1);
        Charset wide = SourceText.wideCharset(byteText);
        if (wide != null) {
            return wide;
        }
        if (keepsBytes(StandardCharsets.UTF_8, bytes)) {
            return StandardCharsets.UTF_8;
        }
        Charset japanese = Charset.forName("windows-31j");
        if (keepsBytes(japanese, bytes)
                && KANA.matcher(new String(bytes, japanese)).find()) {
            return japanese;
        }
        Charset chinese = Charset.forName("GBK");
        if (RUN_OF_HIGH_BYTES.matcher(byteText).find()
                && keepsBytes(chinese, bytes)
                && HAN.matcher(new String(bytes, chinese)).find()) {
            return chinese;
        }
        Charset western = Charset.forName("windows-1252");
        return keepsBytes(western, bytes) ? western : StandardCharsets.ISO_8859_1;
    }
}
