package dev.tercet.endtoend;

import static dev.tercet.conformance.GrowthBenchmark.lines;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.conformance.Outcome;
import dev.tercet.conformance.Places;
import dev.tercet.conformance.Workshop;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Past each limit of docs/limits.md comes a clear refusal, within a small heap and a cap on processor time. */
class LimitsTest {
    private static final String DATA = " .sdecl '.data',data\n .sect '.data'\n";
    private static final String CODE = " .sdecl '.text',code\n .sect '.text'\n";
    private static final String MEMORY = "F016: .* need more than the \\d+ MB";
    private static final int PROCESSOR_SECONDS = 120;

    private record Excess(String name, String text, String refusal) {}

    @AutoClose
    private final Workshop workshop = new Workshop();

    @Test
    void inC() {
        check(
                "ctc -w",
                List.of(
                        new Excess("parentheses", "int a = " + "(".repeat(20_000), "10000 nested brackets"),
                        new Excess("blocks", "void f(void) " + "{".repeat(20_000), "10000 nested brackets"),
                        new Excess("signs", "int f(int a) { return " + "!".repeat(200_000), "100000 operands"),
                        new Excess("sum", "int f(int a) { return a" + "+a".repeat(200_000), "100000 operands"),
                        new Excess("choices", "void f(int a) { " + "if (a) ; else ".repeat(110_000), "100000 operands"),
                        new Excess("stars", "int " + "*".repeat(20_000) + "p;", "10000 pointers"),
                        new Excess("typedefs", "typedef int T0;" + lines(2000, "typedef T%d T%d;\n"), "1000 typedefs"),
                        new Excess(
                                "parameters",
                                "typedef int T0;" + lines(40, "typedef void T%2$d(T%1$d, T%1$d);\n"),
                                "1000000 parts"),
                        new Excess(
                                "members",
                                "struct s0 {};" + lines(40, "struct s%2$d { struct s%1$d a, b; };\n"),
                                "1000000 members"),
                        new Excess(
                                "alive",
                                "int g(int); int f(void) {" + lines(4000, "int v%d = g(0);\n")
                                        + lines(4000, "if (g(1)) return g(%d);\n") + lines(4000, "g(v%d);\n")
                                        + "return 0; }",
                                MEMORY),
                        new Excess("range", "int a[] = {[0 ... 50000000] = 1};", MEMORY),
                        new Excess("ranges", "char a[3000][3000] = {[0 ... 2999] = {[0 ... 2999] = 1}};", MEMORY),
                        new Excess(
                                "literals",
                                "int f(int a) { return " + "(int[]){[0 ... 1] = ".repeat(40) + "a" + "}[1]".repeat(40),
                                MEMORY),
                        new Excess("sparse", "char a[] = {[200000000] = 1};", MEMORY),
                        new Excess("huge", "char a[] = {[300000000] = 1};", "initialised part")));
    }

    /** No limit refuses these; the compiler stops inlining, or describing what it has inlined. */
    @Test
    void nestedInliningStaysBounded() {
        String first = "int g(int);\nstatic inline int f0(int a) { return %s; }\n";
        String doubling = lines(40, "static inline int f%2$d(int a) { return f%1$d(f%1$d(a)); }\n");
        String chain = lines(3000, "static int f%2$d(int a) { return f%1$d(a) + 1; }\n");
        workshop.write("calls.c", first.formatted("g(a)") + doubling + "int h(int a) { return f40(a); }");
        workshop.write("nothing.c", first.formatted("a") + doubling + "int h(int a) { return f40(a); }");
        workshop.write("chain.c", first.formatted("g(a)") + chain + "int h(int a) { return f3000(a); }");
        assertEquals(new Outcome(0, "", ""), capped("cctc", "-g -cs calls.c nothing.c chain.c"));
    }

    /** Each would take minutes, or more than the heap, if its cost were quadratic. */
    @Test
    void longListsInCNeedNoLimit() {
        workshop.write(
                "lists.c",
                "#define WIDE(" + lines(200_000, "a%d, ") + "z) " + lines(200_000, "a%d ") + "\n"
                        + lines(30_000, "#pragma optimize 1\nint v%d;\n")
                        + "__extension__ ".repeat(1_000_000) + "int last;\n");
        assertEquals(new Outcome(0, "", ""), capped("ctc", "--check lists.c"));
    }

    @Test
    void longChainsAreCheckedForMisra() {
        int count = 60_000;
        String regions = "/* misra begin 6.3: r */\nint v%d;\n/* misra end 6.3 */\n";
        workshop.write(
                "chains.c",
                lines(count, regions)
                        + "void labels(char a) { switch (a + 0L) {" + lines(count, "case %d:\n") + "break; } }"
                        + "void stores(void) {" + lines(count / 3, "v%d =\n") + "1; }"
                        + "void compares(void) { v0 = " + "v1 <\n".repeat(count / 3) + "1; }"
                        + "void pointers(char *p) {" + "p,\n".repeat(count / 3) + "p++; }");
        assertEquals(new Outcome(0, "", ""), capped("ctc", "--check -w --misrac=6.3 chains.c"));
    }

    @Test
    void inThePreprocessor() {
        String twice = "#define Q(a) P(a)\n" + "Q(".repeat(40) + "x" + ")".repeat(40);
        String fork = "#ifndef D%1$d\n#define D%1$d\n#include __FILE__\n#include __FILE__\n#undef D%1$d\n#else\n";
        check(
                "ctc -E -o out",
                List.of(
                        new Excess("itself", "#include __FILE__", "nested more than 200 deep"),
                        new Excess("fork", lines(18, fork) + "#endif\n".repeat(18), "100000 included files"),
                        new Excess("doubling", lines(40, "#define A%2$d A%1$d A%1$d\n") + "A40", "4000000 tokens"),
                        new Excess("pasting", "#define P(a) a##a\n" + twice, "16777216 characters in a token"),
                        new Excess("quoting", "#define P(a) #a\n" + twice, "16777216 characters in a token"),
                        new Excess(
                                "arguments",
                                "#define Q(a) a\n" + "Q(".repeat(1100) + ")".repeat(1100),
                                "1000 nested macro arguments"),
                        new Excess(
                                "condition",
                                "#if " + "(".repeat(200_000) + "\n#endif",
                                "100000 tokens in a condition")));
    }

    @Test
    void inOptionFiles() {
        IntStream.range(0, 20).forEach(i -> workshop.write("f" + i, ("-f f" + (i + 1) + " ").repeat(2)));
        workshop.write("f20", "");
        check(
                "ctc -f",
                List.of(
                        new Excess("itself", "-f itself", "nested too deeply"),
                        new Excess("fork", "-f f0", "100000 option files")));
    }

    @Test
    void inAssembly() {
        check(
                "astc -l",
                List.of(
                        new Excess("itself", " .include 'itself'", "200 nested include files"),
                        new Excess("recursion", "m .macro\n m\n m\n .endm\n m", "10000 nested macro calls"),
                        new Excess("count", " .dup 2000000000\n .endm", "5000000 repetitions"),
                        new Excess("product", CODE + " .dup 100000\n .dup 100000\n j far\n .endm\n .endm", MEMORY),
                        new Excess("creeping", "m .macro a\n m a+" + "1".repeat(40) + "\n .endm\n m x", MEMORY),
                        new Excess("growing", "m .macro a\n m a\\a\n .endm\n m x", "characters"),
                        new Excess("signs", DATA + " .word " + "-".repeat(20_000) + "1", "10000 levels"),
                        new Excess("sum", DATA + " .word x" + "+x".repeat(200_000), "100000 operands"),
                        new Excess(
                                "symbols",
                                DATA + " .word s0\n" + lines(70_000, "s%d .equ s%d+1\n"),
                                "200000 operators and symbols"),
                        new Excess("names", lines(11_000, " .define D%d 'D%d'\n") + " D0", "10000 nested .DEFINE"),
                        new Excess(
                                "defines",
                                lines(30, " .define D%2$d 'D%1$d D%1$d'\n") + " .define D0 ''\n D30",
                                "1000000 .DEFINE substitutions"),
                        new Excess(
                                "string",
                                "s .set 'ab'\n .dup 30\ns .set s++s\n .endm",
                                "16777216 characters in a string"),
                        new Excess(
                                "listed",
                                DATA + "s .set 'ab'\n .dup 23\ns .set s++s\n .endm\n .ascii s,s",
                                "list file"),
                        new Excess("section", DATA + " .space 0x9000000\n".repeat(2), "256 MiB"),
                        new Excess("contents", DATA + " .space 0xfffff00\n .byte 1", MEMORY),
                        new Excess(
                                "sections",
                                lines(40, " .sdecl 'd%1$d',data\n .sect 'd%1$d'\n .space 0x2000000\n"),
                                MEMORY)));
    }

    @Test
    void inScripts() {
        workshop.write("start.asm", CODE + " .global _START\n_START: nop\n");
        workshop.tool("astc", "start.asm").orThrow();
        String filled = """
                memory m { mau = 8; size = 1G; type = rom;
                    map (dest = bus:spe:fpi_bus, dest_offset = 0x10000000, size = 1G); }
                section_layout ::linear { group (run_addr = mem:m)
                    reserved "r" (size = 900M, fill = 1, attributes = r); }
                """;
        check(
                "ltc start.o -oa.hex -dtc1796.lsl -d",
                List.of(
                        new Excess("groups", "section_layout ::linear {" + "group {".repeat(1000), "500"),
                        new Excess("sum", "section_layout ::linear { \"x\" = 1" + "+1".repeat(1000), "500"),
                        new Excess(
                                "pattern", "section_layout ::linear { select \"" + "(".repeat(60) + "\"; }", "50 deep"),
                        new Excess(
                                "symbols",
                                "section_layout ::linear {" + lines(11_000, "\"s%d\" = \"s%d\";") + "}",
                                "10000 symbols"),
                        new Excess("records", filled.replace("900M", "40M"), "records of 'a.hex'"),
                        new Excess("filled", filled, MEMORY)));
    }

    @Test
    void inMakefiles() {
        check(
                "mktc -nf",
                List.of(
                        new Excess("itself", "include itself", "100 nested makefiles"),
                        new Excess(
                                "references",
                                "a: " + "$(".repeat(2000) + ")".repeat(2000),
                                "1000 nested macro references"),
                        new Excess("doubling", "A0 = x\n" + lines(60, "A%2$d := $(A%1$d) $(A%1$d)\n"), MEMORY),
                        new Excess(
                                "empty",
                                lines(60, "A%2$d = $(A%1$d)$(A%1$d)\n") + "a: $(A60)",
                                "5000000 macro references"),
                        new Excess("chain", lines(110_000, "t%d: t%d\n"), "100000 targets in a chain"),
                        new Excess(
                                "patterns", "a: b\n" + lines(200, "%%: %%.%d\n\techo\n"), "100000 possible sources")));
    }

    /** One mktc runs the command on each input, so that they share a Java VM. */
    private void check(String command, List<Excess> cases) {
        StringBuilder makefile = new StringBuilder("all:\n");
        for (Excess each : cases) {
            workshop.write(each.name(), each.text());
            makefile.append("\t@echo @ >&2\n\t-@" + command + " " + each.name() + "\n");
        }
        workshop.write("makefile", makefile.toString());
        String[] said = capped("mktc", "").errors().split("(?m)^@\n", -1);
        assertAll(IntStream.range(0, cases.size()).mapToObj(i -> () -> {
            String first = i + 1 < said.length ? said[i + 1].lines().findFirst().orElse("") : "not reached";
            boolean clear = first.matches("\\w+ [EF]\\d+: .*")
                    && Pattern.compile(cases.get(i).refusal()).matcher(first).find();
            assertTrue(clear, cases.get(i).name() + ": " + first);
        }));
    }

    private Outcome capped(String tool, String arguments) {
        String command = "ulimit -t " + PROCESSOR_SECONDS + "; TERCET_JAVA_OPTIONS=-Xmx512m \"$0\" " + arguments;
        return workshop.outside("sh", "-c", command, Places.launcher(tool));
    }
}
