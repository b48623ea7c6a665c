package dev.tercet.base.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskFilesTest {
    @ParameterizedTest
    @CsvSource({"rw-rw----, rw-rw----", "rw-------, rw-------", "r--r--r--, rw-r--r--"})
    void aReplacedFileKeepsItsPermissions(String before, String after, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pump.pjt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(before));
        new DiskFiles().write(file, SourceText.encode("new"));
        assertEquals("new", Files.readString(file));
        assertEquals(after, PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
