package dev.tercet.conformance;

import com.sun.management.ThreadMXBean;
import dev.tercet.base.tool.Workers;
import dev.tercet.compiler.backend.alloc.RegisterAllocator;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each way in which an input can be large, at a usual size and at ten times that: the ratios of time and memory. */
public final class GrowthBenchmark implements Suite {
    /** Halfway, by ratio, between linear and quadratic. */
    private static final double MOST_GROWTH = 30;

    private static final int RUNS = 3;
    private static final String DATA = " .sdecl '.data',data\n .sect '.data'\n";
    private static final String CODE = " .sdecl '.text',code\n .sect '.text'\n";
    private static final String LINK = "ltc -M start.o -dtc1796.lsl -d";

    private record Shape(String name, String command, int usual, IntFunction<String> text) {}

    private record Cost(long nanoseconds, long bytes) {}

    private static List<Shape> c() {
        return List.of(
                new Shape(
                        "macros",
                        "ctc",
                        3000,
                        n -> lines(n, "#define M%1$d(x) (x + %1$d)\nenum { e%1$d = M%1$d(1) };\n")),
                new Shape("macro-chain", "ctc", 1000, n -> lines(n, "#define M%d M%d\n") + "int M0;"),
                new Shape("one-line", "ctc", 5000, n -> lines(n, "/* %d */ extern int v%d;")),
                new Shape("table", "ctc", 20_000, n -> "const int t[] = {" + lines(n, "%d,\n") + "};"),
                new Shape("designators", "ctc", 3000, n -> "int t[] = {" + lines(n, "[" + n + " - %d] = %d,\n") + "};"),
                new Shape("strings", "ctc", 1000, n -> "const char *t[] = {" + lines(n, "\"text %d\",\n") + "};"),
                new Shape("one-string", "ctc", 3000, n -> "const char t[] = " + lines(n, "\"text %d\"\n") + ";"),
                new Shape("variables", "ctc -g", 1000, n -> lines(n, "int v%d = %d;\n")),
                new Shape(
                        "members",
                        "ctc -g",
                        1000,
                        n -> "struct {" + lines(n, "int m%d;\n") + "} s = {" + lines(n, ".m%d = 1,\n") + "};"),
                new Shape(
                        "cases",
                        "ctc",
                        300,
                        n -> function("switch (a) {" + lines(n, "case %d: g(%d); break;\n") + "}")),
                new Shape(
                        "labels", "ctc", 1000, n -> function("switch (a) {" + lines(n, "case 3 * %d:\n") + "g(1); }")),
                new Shape("else-ifs", "ctc", 300, n -> function(lines(n, "if (a == g(%d)) g(%d); else\n") + ";")),
                new Shape(
                        "blocks",
                        "ctc -g",
                        100,
                        n -> function(lines(n, "if (g(%d)) { int v = g(a); g(v + 1);\n") + "}".repeat(n))),
                new Shape(
                        "live-blocks",
                        "ctc -g",
                        100,
                        n -> function(lines(n, "if (g(%d)) { int v = g(a);\n") + "g(v); }".repeat(n))),
                new Shape(
                        "live-locals",
                        "ctc -g",
                        200,
                        n -> function(lines(n, "int v%d = g(%d);\n") + lines(n, "g(v%d);\n"))),
                new Shape(
                        "call-chain",
                        "ctc -g",
                        100,
                        n -> "int f0(int);\n" + lines(n, "static int f%2$d(int a) { return f%1$d(a) + 1; }\n")
                                + function("a = f" + n + "(a);")),
                new Shape("operands", "ctc", 500, n -> function("a = a" + lines(n, " + g(%d)\n") + ";")),
                new Shape("conditions", "ctc", 300, n -> function("a = a" + lines(n, " && g(%d)\n") + ";")),
                new Shape("locals", "ctc -g", 200, n -> function(lines(n, "int v%1$d = g(%1$d); g(v%1$d + 1);\n"))));
    }

    private static List<Shape> others() {
        return List.of(
                new Shape("repetitions", "astc -l", 5000, n -> DATA + " .dup " + n + "\n .word 1\n .endm"),
                new Shape("jumps", "astc", 3000, n -> CODE + lines(n, "l%d: jeq d1,#1,l%d\n j l0\n") + "l" + n + ":"),
                new Shape("local-labels", "astc", 3000, n -> CODE + "1: jz d1,1n\n j 1p\n".repeat(n) + "1:"),
                new Shape("equates", "astc", 1000, n -> lines(n, "q%d .equ q%d + 1\n") + "q" + n + " .equ 1"),
                new Shape("defines", "astc", 2000, n -> DATA + lines(n, " .define D%1$d '%1$d'\n .word D%1$d\n")),
                new Shape("sections", "astc -gs", 500, n -> lines(n, " .sdecl 's%1$d',code\n .sect 's%1$d'\n ret\n")),
                new Shape(
                        "macro-calls",
                        "astc",
                        2000,
                        n -> CODE + "m .macro a\nl: jz a,l\n .endm\n" + " m d1\n".repeat(n)),
                new Shape(
                        "groups",
                        LINK,
                        300,
                        n -> layout(lines(n, "group g%1$d (ordered) reserved \"r%1$d\" (size = 2);\n"))),
                new Shape("symbols", LINK, 1000, n -> layout(lines(n, "\"s%2$d\" = \"s%1$d\" + 1;\n") + "\"s0\" = 0;")),
                new Shape(
                        "targets",
                        "mktc -nf",
                        1000,
                        n -> "all: " + lines(n, "t%d ") + "\n" + lines(n, "t%d:\n\techo $@\n")),
                new Shape("appending", "mktc -nf", 3000, n -> lines(n, "A += folder/file%d.o\n") + "a:\n\techo $(A)"),
                new Shape("prerequisites", "mktc -nf", 1000, n -> lines(n, "all: t%1$d\nt%1$d:\n")),
                new Shape("option-file", "ctc -E /dev/null -f", 2000, n -> lines(n, "-DM%d=%d\n")));
    }

    /** The pattern once for each number below the count, with that number and the next. */
    public static String lines(int count, String pattern) {
        return IntStream.range(0, count)
                .mapToObj(i -> String.format(Locale.ROOT, pattern, i, i + 1))
                .collect(Collectors.joining());
    }

    private static String function(String body) {
        return "int g(int);\nint f(int a)\n{\n" + body + "\nreturn a;\n}\n";
    }

    private static String layout(String body) {
        return "section_layout ::linear {\n" + body + "}\n";
    }

    @Override
    public boolean run(SuiteArguments arguments, PrintStream out) {
        List<Shape> shapes = Stream.concat(c().stream(), others().stream()).toList();
        List<String> chosen = arguments.select(shapes.stream().map(Shape::name).toList());
        boolean linear = true;
        // The check of each allocation, which users do not run, follows every live value through every block.
        boolean checked = RegisterAllocator.class.desiredAssertionStatus();
        checkAllocations(false);
        try (Workshop workshop = new Workshop()) {
            workshop.write("start.asm", CODE + " .global _START\n_START: nop\n");
            workshop.tool("astc", "start.asm").orThrow();
            for (Shape shape : shapes) {
                linear &= !chosen.contains(shape.name()) || compare(shape, workshop, out);
            }
        } finally {
            checkAllocations(checked);
        }
        return linear;
    }

    private static void checkAllocations(boolean on) {
        RegisterAllocator.class.getClassLoader().setClassAssertionStatus(RegisterAllocator.class.getName(), on);
    }

    private static boolean compare(Shape shape, Workshop workshop, PrintStream out) {
        // The Java VM is warmest for the last runs, so the ratio errs on the high side.
        Cost large = leastCost(shape, 10 * shape.usual(), workshop);
        Cost small = leastCost(shape, shape.usual(), workshop);
        double time = 1.0 * large.nanoseconds() / small.nanoseconds();
        double memory = 1.0 * large.bytes() / small.bytes();
        boolean linear = Math.max(time, memory) <= MOST_GROWTH;
        out.printf(
                Locale.ROOT,
                "%s%s, %,d to %,d: %.1f times the time (%.2f s), %.1f times the memory%n",
                linear ? "" : "FAIL ",
                shape.name(),
                shape.usual(),
                10 * shape.usual(),
                time,
                large.nanoseconds() / 1e9,
                memory);
        return linear;
    }

    /** A single run may be slow because its code is not compiled yet. */
    private static Cost leastCost(Shape shape, int size, Workshop workshop) {
        return Stream.generate(() -> cost(shape, size, workshop))
                .limit(RUNS)
                .min(Comparator.comparingLong(Cost::nanoseconds))
                .orElseThrow();
    }

    /** Processor time and bytes allocated. On a worker, a tool runs on that same thread. */
    private static Cost cost(Shape shape, int size, Workshop workshop) {
        workshop.write("input", shape.text().apply(size) + "\n");
        List<String> words = List.of((shape.command() + " input").split(" "));
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return Workers.call(() -> {
            workshop.tool(words.get(0), words.subList(1, words.size())).orThrow();
            return new Cost(meter.getCurrentThreadCpuTime(), meter.getCurrentThreadAllocatedBytes());
        });
    }
}
