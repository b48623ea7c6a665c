package dev.tercet.cfront.check;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Builtin;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Linkage;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.FunctionType;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Qualifier;
import dev.tercet.cfront.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The signatures of the C library's common functions. They serve the {@code __builtin_} forms, and calls without a
 * prototype: on TriCore those would put pointers and variadic arguments in the wrong place.
 */
final class Library {
    /**
     * The letters are those of {@link Builtin}, with n long, D long double, P const void *, V const volatile void *,
     * T char *, t const char *, and a dot for an ellipsis.
     */
    private static final Map<String, String> SIGNATURES = table(
            "v: abort",
            "v:i exit _Exit",
            "p:I malloc",
            "p:II calloc",
            "p:pI realloc",
            "v:p free",
            "p:pPI memcpy memmove",
            "p:piI memset",
            "i:PPI memcmp",
            "p:PiI memchr",
            "I:t strlen",
            "T:Tt strcpy strcat",
            "T:TtI strncpy strncat",
            "i:tt strcmp",
            "i:ttI strncmp",
            "T:ti strchr strrchr",
            "T:tt strstr strpbrk",
            "I:tt strspn strcspn",
            "i:t. printf scanf",
            "i:Tt. sprintf",
            "i:TIt. snprintf",
            "i:pt. fprintf fscanf",
            "i:tt. sscanf",
            "i:tT vprintf",
            "i:TtT vsprintf",
            "i:TItT vsnprintf",
            "i:t puts atoi",
            "i:i putchar abs tolower toupper isalnum isalpha isdigit islower isprint isspace isupper isxdigit",
            "n:n labs",
            "l:l llabs",
            "d:d fabs sqrt cbrt floor ceil trunc round rint sin cos tan asin acos atan exp log log2 log10",
            "f:f fabsf sqrtf floorf ceilf truncf roundf rintf sinf cosf tanf expf logf",
            "d:dd pow fmod atan2 fmin fmax hypot copysign",
            "f:ff powf fmodf atan2f fminf fmaxf copysignf",
            "d:di ldexp scalbn");

    /** With the number of their parameters. */
    private static final Map<String, Integer> NEVER_RETURN = Map.of("abort", 0, "exit", 1, "_Exit", 1, "longjmp", 2);

    private static final Set<String> RETURN_TWICE = Set.of("setjmp", "_setjmp", "sigsetjmp", "__builtin_setjmp");

    private final Checker checker;

    Library(Checker checker) {
        this.checker = checker;
    }

    private static Map<String, String> table(String... rows) {
        Map<String, String> signatures = new HashMap<>();
        for (String row : rows) {
            String[] words = row.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                signatures.put(words[i], words[0]);
            }
        }
        return Map.copyOf(signatures);
    }

    @Nullable
    FunctionType signatureOf(String name) {
        String letters = SIGNATURES.get(name);
        return letters == null ? null : signature(letters);
    }

    /** Adds what the standard says about a function of this name. Firmware may have an {@code exit} of another kind. */
    static void addKnownAttributes(Function function) {
        FunctionType type = function.signature();
        int count = NEVER_RETURN.getOrDefault(function.name(), -1);
        boolean ofLibrary = count >= 0 && function.linkage() == Linkage.EXTERNAL;
        if (ofLibrary
                && (!type.hasPrototype()
                        || (type.result().isVoid() && type.parameters().size() == count))) {
            function.attributes().put(Attribute.NORETURN, function.token());
        } else if (RETURN_TWICE.contains(function.name())) {
            function.attributes().put(Attribute.RETURNS_TWICE, function.token());
        }
    }

    /** The signature for a call without a prototype: the library's, if the arguments suit it. */
    FunctionType improve(Function function, FunctionType declared, List<Expr> arguments) {
        FunctionType known = signatureOf(function.name());
        if (known == null || function.isDefined() || function.linkage() != Linkage.EXTERNAL) {
            return declared;
        }
        int count = known.parameters().size();
        boolean suits = known.variadic() ? arguments.size() >= count : arguments.size() == count;
        return suits
                ? new FunctionType(declared.result(), known.parameters(), known.variadic(), true, false)
                : declared;
    }

    FunctionType signature(String letters) {
        boolean variadic = letters.endsWith(".");
        List<Type> parameters = new ArrayList<>();
        for (int i = 2; i < letters.length() - (variadic ? 1 : 0); i++) {
            parameters.add(type(letters.charAt(i)));
        }
        return new FunctionType(type(letters.charAt(0)), parameters, variadic, true, false);
    }

    private Type type(char letter) {
        return switch (letter) {
            case 'v' -> BasicType.VOID;
            case 'c' -> BasicType.SIGNED_CHAR;
            case 's' -> BasicType.SHORT;
            case 'i', 'k' -> BasicType.INT;
            case 'n' -> BasicType.LONG;
            case 'l' -> BasicType.LONG_LONG;
            case 'f' -> BasicType.FLOAT;
            case 'd' -> checker.dialect.doubleType();
            case 'D' -> checker.dialect.longDoubleType();
            case 'h' -> BasicType.SFRACT;
            case 'r' -> BasicType.FRACT;
            case 'a' -> BasicType.LACCUM;
            case 'b' -> BasicType.PACKB;
            case 'w' -> BasicType.PACKHW;
            case 'C', 'S', 'I', 'N', 'L', 'B', 'W' -> ((BasicType) type(Character.toLowerCase(letter))).toUnsigned();
            case 'p' -> new PointerType(BasicType.VOID);
            case 'P' -> new PointerType(BasicType.VOID.qualified(Qualifier.CONST.bit()));
            case 'V' -> new PointerType(BasicType.VOID.qualified(Qualifier.CONST.bit() | Qualifier.VOLATILE.bit()));
            case 'o' -> new PointerType(BasicType.VOID.qualified(Qualifier.CIRCULAR.bit()));
            case 'T' -> new PointerType(checker.dialect.charType());
            case 't' -> new PointerType(checker.dialect.charType().qualified(Qualifier.CONST.bit()));
            default -> throw new IllegalArgumentException("no type has the letter " + letter);
        };
    }
}
