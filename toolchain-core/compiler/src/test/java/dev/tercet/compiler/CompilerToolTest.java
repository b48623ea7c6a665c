package dev.tercet.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import org.junit.jupiter.api.Test;

class CompilerToolTest {
    private static final String SOURCE = "int twice(int x) { return 2 * x; }";

    @Test
    void theOutputIsNamedAfterTheSourceUnlessAnOptionNamesIt() {
        assertTrue(Compilation.of(SOURCE).wrote("unit.src"));
        Compilation named = Compilation.of(SOURCE, "-o", "other.src");
        assertTrue(named.wrote("other.src"));
        assertFalse(named.wrote("unit.src"));
    }

    @Test
    void printedOutputLeavesNoFile() {
        Compilation printed = Compilation.of(SOURCE, "-n");
        assertTrue(printed.output().contains("twice:"));
        assertFalse(printed.wrote("unit.src"));
    }

    @Test
    void aCheckOrAnErrorLeavesNoFile() {
        assertFalse(Compilation.of(SOURCE, "--check").wrote("unit.src"));
        Compilation failed = Compilation.of("int f(void) { return missing; }");
        assertEquals(1, failed.status());
        assertFalse(failed.wrote("unit.src"));
    }

    @Test
    void aFrameThatNoStackHoldsIsRefused() {
        Compilation huge = Compilation.of("""
                void use(char *, char *);
                void f(void) { char a[900000000], b[900000000]; use(a, b); }
                """);
        assertEquals(1, huge.status());
        assertTrue(huge.messages().contains("E400: [\"unit.c\" 2/6]"), huge.messages());
    }

    @Test
    void inliningThatDoublesAtEachLevelStops() {
        StringBuilder source = new StringBuilder("static inline void f0(volatile int *p) { ++*p; }\n");
        for (int i = 1; i <= 14; i++) {
            source.append(
                    "static inline void f" + i + "(volatile int *p) { " + ("f" + (i - 1) + "(p);").repeat(2) + " }\n");
        }
        source.append("void f(volatile int *p) { f14(p); }");
        String form =
                Compilation.of(source.toString(), "-n", "--intermediate", "-O0").output();
        assertTrue(form.contains("call @f"));
        assertTrue(form.lines().count() < 20_000);
    }

    @Test
    void aConstantOperandIsWorkedOutOnceForEachStep() {
        Compilation compiled = Compilation.of(
                "inline void set(unsigned x) { __asm(\"mov d0,#%0\" : : \"i\"(x)); }\n"
                        + "void f(void) { unsigned x = 1;" + " x = x + x + 1;".repeat(60) + " set(x & 63); }",
                "-n",
                "-O0");
        assertTrue(compiled.output().contains("mov d0,#63"), compiled.messages());
    }

    @Test
    void longRunsOfBlanksAreReadOnce() {
        String assembly = "void f(void) { __asm(\"" + "\\n".repeat(300_000) + "nop\"); }\n";
        String spaced = "int g(int x) { return" + " ".repeat(300_000) + "x + 1; } \t\n";
        Compilation compiled = Compilation.of(assembly + spaced, "-n", "-s", "-t4");
        assertTrue(compiled.output().contains("x + 1; }\n"), compiled.messages());
    }

    @Test
    void theOutputDoesNotDependOnTheOrderOfThreads() {
        StringBuilder source = new StringBuilder("int table[64];\nstatic int f0(int x) { return x; }\n");
        for (int i = 1; i < 40; i++) {
            source.append(String.format(Locale.ROOT, """
                    int f%d(int x) {
                        for (int i = 0; i < x; i++) { table[i] += f%d(i) / %d; }
                        switch (x) { case 0: return 7; case 1: return 3; case 2: return 9; case 3: return 1; }
                        return table[x & 63];
                    }
                    """, i, i / 3, i));
        }
        Compilation first = Compilation.of(source.toString(), "-n", "-O3");
        assertEquals(0, first.status(), first.messages());
        assertEquals(
                first.output(), Compilation.of(source.toString(), "-n", "-O3").output());
    }
}
