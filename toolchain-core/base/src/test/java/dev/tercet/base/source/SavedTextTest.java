package dev.tercet.base.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTextTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, Gr\u00f6\u00dfe \u901f\u5ea6",
        "UTF-16, Gr\u00f6\u00dfe",
        "x-UTF-16LE-BOM, Gr\u00f6\u00dfe",
        "UTF-16LE, Gr\u00f6\u00dfe",
        "UTF-16BE, Gr\u00f6\u00dfe",
        "X-UTF-32LE-BOM, Gr\u00f6\u00dfe",
        "X-UTF-32BE-BOM, Gr\u00f6\u00dfe",
        "windows-1252, Gr\u00f6\u00dfe in \u20ac",
        "windows-1252, \u00c4nderungsgr\u00f6\u00dfe \u00fcberm\u00e4\u00dfig",
        "GBK, \u7535\u673a\u901f\u5ea6",
        "windows-31j, \u30e2\u30fc\u30bf\u306e\u901f\u5ea6"
    })
    void aCommentReadsAsItWasWritten(String charset, String comment) {
        String text = "/* " + comment + " */\r\nint speed;";
        assertEquals(
                new SavedText(Charset.forName(charset), text), SavedText.of(text.getBytes(Charset.forName(charset))));
    }

    @Test
    void whateverTheGuessSavingGivesTheSameBytes() {
        Random random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            byte[] bytes = new byte[2 + random.nextInt(9)];
            random.nextBytes(bytes);
            bytes[0] = '/';
            SavedText saved = SavedText.of(bytes);
            assertArrayEquals(bytes, saved.text().getBytes(saved.charset()));
        }
    }
}
