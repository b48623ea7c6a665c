package dev.tercet.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.conformance.Outcome;
import dev.tercet.conformance.Places;
import dev.tercet.conformance.Workshop;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tools as a user starts them: through their launchers, from a folder that the product was moved to. */
class InstalledToolsTest {
    private static final String HOME = "moved tools/";

    @AutoClose
    private final Workshop workshop = new Workshop();

    @BeforeEach
    void install() {
        workshop.outside("cp", "-a", Places.installation().toString(), HOME).orThrow();
    }

    @Test
    void showsItsStepsAndMakesAProgramThatGreets() {
        workshop.write("hello.c", "#include <stdio.h>\nvoid main(void)\n{\n    printf(\"Good morning\\n\");\n}\n");
        workshop.outside("ln", "-s", HOME + "bin/cctc", "linked").orThrow();
        Outcome built =
                workshop.outside("./linked", "-ogetstart.elf", "hello.c", "-v").orThrow();

        List<String> tools = built.output()
                .lines()
                .map(line -> line.replaceFirst("^\\+ '.*/moved tools/bin/(\\w+)' .*", "$1"))
                .toList();
        assertEquals(List.of("ctc", "astc", "ltc"), tools);
        assertFalse(workshop.has("hello.src") || workshop.has("hello.o"));
        assertEquals(new Outcome(0, "Good morning\n", ""), workshop.outside("./" + HOME + "bin/simtc", "getstart.elf"));
    }

    @Test
    void cmakeBuildsALibraryAndAProgramAndFollowsAHeader() {
        workshop.write("CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.25)
                project(gauge C ASM)
                add_library(scale scale.c bias.asm)
                add_executable(gauge main.c)
                target_link_libraries(gauge scale)
                enable_testing()
                add_test(NAME reads COMMAND gauge)
                """);
        workshop.write("gain.h", "#define GAIN 3\n");
        workshop.write("scale.c", "#include \"gain.h\"\nint scale(int raw) { return GAIN * raw; }\n");
        workshop.write("bias.asm", """
                        .sdecl ".text.bias", code
                        .sect ".text.bias"
                        .global bias
                bias:   mov d2,#2
                        ret
                """);
        workshop.write("main.c", "int scale(int), bias(void);\nint main(void) { return scale(10) + bias() != 42; }\n");

        String toolchain = workshop.path(HOME + "etc/tercet.cmake").toString();
        Outcome configured =
                workshop.outside("cmake", "-GNinja", "--toolchain", toolchain, "-DTERCET_CPU=tc1796", "-Bout", ".");
        assertTrue(configured.orThrow().output().contains("C compiler identification is Tasking"), configured.output());
        workshop.outside("ninja", "-Cout").orThrow();
        assertFalse(workshop.outside("ctest", "--test-dir", "out").succeeded());

        workshop.write("gain.h", "#define GAIN 4\n");
        String rebuilt = workshop.outside("ninja", "-Cout").orThrow().output();
        assertTrue(rebuilt.contains("scale.c") && !rebuilt.contains("main.c"), rebuilt);
        assertEquals(0, workshop.outside("ctest", "--test-dir", "out").status());
        String members = workshop.outside("env", "TZ=UTC", "LC_ALL=C", "ar", "-tv", "out/libscale.a")
                .output();
        assertEquals(2, members.lines().filter(line -> line.contains(" 1970 ")).count(), members);
    }
}
