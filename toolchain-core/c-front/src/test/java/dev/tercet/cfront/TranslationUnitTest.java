package dev.tercet.cfront;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Constant;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.tree.Memory;
import dev.tercet.cfront.tree.PragmaState;
import dev.tercet.cfront.tree.StaticImage;
import dev.tercet.cfront.tree.Variable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What the tree says about symbols and their first values. */
class TranslationUnitTest {
    private static String bytes(String source) {
        Variable variable = FrontEnd.check(source).variable("x");
        byte[] image = Objects.requireNonNull(variable.image()).bytes();
        return HexFormat.of().formatHex(Arrays.copyOf(image, (int) variable.size()));
    }

    @Test
    void initialisersBecomeBytes() {
        assertEquals("010000000302", bytes("short x[] = {1, [2] = 0x203};"));
        assertEquals("01020300", bytes("char x[2][2] = {1, 2, 3};"));
        assertEquals("07090707", bytes("char x[] = {[0 ... 3] = 7, [1] = 9};"));
        assertEquals("61586300", bytes("struct { char s[4]; } x = {.s = \"abc\", .s[1] = 'X'};"));
        assertEquals("05000000", bytes("union { int i; char c; } x = {.i = -1, .c = 5};"));
        assertEquals("0300", bytes("struct { char a[2]; } x = {.a = {1, 2}, .a = {3}};"));
        assertEquals("0501", bytes("struct { unsigned a : 3, : 0; signed b : 2; } x = {5, 1};"));
        assertEquals("f5ff0100", bytes("struct { unsigned a : 4; signed b : 13; } x = {5, -1};"));
        assertEquals("02000a0b", bytes("struct { short n; char tail[]; } x = {2, {10, 11}};"));
        assertEquals("01026100", bytes("struct { char a; struct { char n, tail[]; } last; } x = {1, {2, \"a\"}};"));
        assertEquals("fcffffff00000000", bytes("int a[2]; long long x = (unsigned) a - (unsigned) &a[1];"));
        assertEquals("6869", bytes("char x[2] = \"hi\";"));
        assertEquals("0000803f00000040", bytes("float _Complex x = 1 + 2.0fi;"));
        assertEquals("00400080", bytes("__sfract x[] = {0.5, -1};"));
    }

    @Test
    void addressesBecomeReferences() {
        FrontEnd run = FrontEnd.check("""
                struct { int a; short b[4]; } s;
                void __stackparm f(void);
                __fract __circ ring[4];
                short *member = &s.b[3] - 1;
                unsigned code = (unsigned) f;
                __fract __circ *wrapped = ring + 5;
                """);
        assertEquals(new Constant.Address(run.variable("s"), 8), reference(run.variable("member")));
        assertEquals(new Constant.Address(run.function("f"), 1), reference(run.variable("code")));
        assertEquals(new Constant.Address(run.variable("ring"), 0), reference(run.variable("wrapped")));
        StaticImage wrapped = Objects.requireNonNull(run.variable("wrapped").image());
        assertEquals("0000000004001000", HexFormat.of().formatHex(wrapped.bytes()));
    }

    private static Constant reference(Variable variable) {
        return Objects.requireNonNull(variable.image()).references().get(0).value();
    }

    @Test
    void onlyAnInlineDefinitionIsInternal() {
        FrontEnd run = FrontEnd.check("""
                inline void a(void) {}
                extern inline void b(void) {}
                inline void c(void) {}
                void c(void);
                #pragma inline
                void d(void) {}
                __noinline void e(void) {}
                """);
        assertEquals(Linkage.INTERNAL, run.function("a").linkage());
        for (String name : List.of("b", "c", "d")) {
            assertEquals(Linkage.EXTERNAL, run.function(name).linkage());
            assertTrue(run.function(name).has(Attribute.INLINE));
        }
        assertFalse(run.function("e").has(Attribute.INLINE));
    }

    @Test
    void aRealDefinitionMayFollowGnusInlineOne() {
        FrontEnd run = FrontEnd.check("""
                #define FOR_INLINING extern inline __attribute__((gnu_inline))
                FOR_INLINING int only(void) { return 1; }
                FOR_INLINING int both(void) { return 1; }
                int both(void) { return 2; }
                FOR_INLINING int declared(void);
                int declared(void) { return 3; }
                """);
        assertEquals(Linkage.INTERNAL, run.function("only").linkage());
        assertEquals(Linkage.EXTERNAL, run.function("both").linkage());
        assertEquals(Linkage.EXTERNAL, run.function("declared").linkage());
    }

    @Test
    void aChainOfAliasesEndsAtTheAssemblerName() {
        FrontEnd run = FrontEnd.check("""
                int first __asm("real") = 1;
                extern int second __attribute__((alias("first")));
                extern int third __attribute__((alias("second")));
                """);
        assertEquals(Optional.of("real"), run.variable("third").attributes().text(Attribute.ALIAS));
    }

    @Test
    void onlyTheLibrarysExitNeverReturns() {
        FrontEnd run = FrontEnd.check("void exit(void); int abort(void); void _Exit(int);");
        assertFalse(run.function("exit").has(Attribute.NORETURN));
        assertFalse(run.function("abort").has(Attribute.NORETURN));
        assertTrue(run.function("_Exit").has(Attribute.NORETURN));
    }

    @Test
    void pragmasApplyFromTheirPlaceOn() {
        FrontEnd run = FrontEnd.check("""
                #define EIGHT 8
                int before;
                #pragma section all "every"
                #pragma section farbss="own"
                #pragma align EIGHT
                #pragma for_uninitialized_data_use_memory a8
                _Pragma("noclear")
                int inside, set = 1;
                #pragma section farbss restore
                #pragma align restore
                #pragma for_uninitialized_data_use_memory default
                #pragma clear
                int after;
                """);
        assertEquals(PragmaState.NONE, run.variable("before").pragmas());
        Variable inside = run.variable("inside");
        assertEquals(Optional.of("own"), inside.pragmas().sectionName("farbss"));
        assertEquals(Optional.of("every"), inside.pragmas().sectionName("code"));
        assertTrue(inside.pragmas().flag(PragmaState.Setting.NOCLEAR, false));
        assertEquals(8, inside.alignment());
        assertEquals(Optional.of(Memory.A8), inside.memory());
        assertEquals(Optional.empty(), run.variable("set").memory());
        Variable after = run.variable("after");
        assertEquals(Optional.of("every"), after.pragmas().sectionName("farbss"));
        assertFalse(after.pragmas().flag(PragmaState.Setting.NOCLEAR, true));
        assertEquals(2, after.alignment());
    }

    @Test
    void pragmasSpeakOfSymbolsAndOfTheFile() {
        FrontEnd run = FrontEnd.check("""
                #pragma weak early
                #pragma alias other = early
                #pragma extern wanted
                #pragma object_comment "built for " "test"
                #pragma message "one"
                #define kept lost
                #pragma nomacro
                int early, kept;
                #pragma macro
                int kept;
                """);
        assertTrue(run.variable("early").has(Attribute.WEAK));
        assertEquals(Optional.of("early"), run.variable("other").attributes().text(Attribute.ALIAS));
        assertEquals(List.of("wanted"), run.unit().externals());
        assertEquals(List.of("built for test"), run.unit().comments());
        assertEquals("one\n", run.console().output());
        assertTrue(run.variable("kept").isDefined() && run.variable("lost").isDefined());
    }

    @Test
    void formatsChooseTheLibrarysParts() {
        assertEquals(List.of(), markers("printf(\"%ld %s %%f\", 1L, s)"));
        assertEquals(List.of("_doprint_float", "_doprint_llong"), markers("printf(\"%.2f %llx\", 1.0, 1LL)"));
        assertEquals(List.of("_doprint_fract"), markers("printf(\"%r\", 0.5r)"));
        assertEquals(List.of("_doscan_float"), markers("sscanf(s, \"%*[]r] %*g\")"));
        assertEquals(4, markers("printf(s)").size());
        assertEquals(4, markers("(void) &printf; printf(\"\")").size());
    }

    private static List<String> markers(String statement) {
        String declarations = "int printf(const char *, ...), sscanf(const char *, const char *, ...);";
        return FrontEnd.check(declarations + "void f(char *s) {" + statement + ";}")
                .unit()
                .externals();
    }

    @Test
    void optionsChangeLinkageAndAlignment() {
        FrontEnd run =
                FrontEnd.check("char a; __attribute__((export)) char b; void main(void) {}", "--static", "--align=16");
        assertEquals(Linkage.INTERNAL, run.variable("a").linkage());
        assertEquals(Linkage.EXTERNAL, run.variable("b").linkage());
        assertEquals(Linkage.EXTERNAL, run.function("main").linkage());
        assertEquals(16, run.variable("a").alignment());
        assertTrue(FrontEnd.check("int a;", "--align=3").console().messages().contains("F002"));
        assertTrue(FrontEnd.check("int a;", "--check").result().isEmpty());
    }

    @Test
    void messagesSuggestAndPointBack() {
        assertTrue(messages("int speed; int f(void) { return sped; }").contains("did you mean 'speed'?"));
        assertTrue(messages("struct s { int a; }; s x;").contains("did you mean 'struct s'?"));
        assertTrue(messages("struct { int a; } *p; int f(void) { return p.a; }").contains("did you mean '->'?"));
        assertTrue(messages("int a;\nchar a;").contains("I219: [\"case.c\" 1/5]"));
        assertTrue(messages("int (*const a[2])(char); float b = a;").contains("'int (*const *)(char)'"));
        assertTrue(messages("\n").contains("W508"));
    }

    private static String messages(String source) {
        return FrontEnd.check(source).console().messages();
    }

    @Test
    void editorsCanListTheVocabulary() {
        assertEquals("int __min(int, int)", CFront.intrinsicPrototypes().get("__min"));
        assertTrue(CFront.keywords().containsAll(List.of("__fract", "while", "__interrupt")));
    }
}
