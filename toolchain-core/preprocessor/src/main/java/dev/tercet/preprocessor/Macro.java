package dev.tercet.preprocessor;

import static dev.tercet.preprocessor.PreprocessorMessages.DUPLICATE_PARAMETER;
import static dev.tercet.preprocessor.PreprocessorMessages.PASTE_AT_EDGE;

import dev.tercet.base.diag.Abort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A macro's definition. */
final class Macro {
    final Token name;
    final boolean functionLike;
    final boolean variadic;
    final List<String> parameters;
    final List<Token> body;
    /** For each token of the body, the index of the parameter that it names, or -1. */
    final int[] parameterAt;
    /** Gives the replacement of a macro such as {@code __LINE__} from the token that names it. */
    final @Nullable UnaryOperator<Token> computed;
    /** Set while the replacement is being rescanned. */
    boolean active;

    private Macro(
            Token name,
            @Nullable List<String> parameters,
            boolean variadic,
            List<Token> body,
            @Nullable UnaryOperator<Token> computed) {
        this.name = name;
        this.functionLike = parameters != null;
        this.variadic = variadic;
        this.parameters = parameters == null ? List.of() : parameters;
        this.body = body;
        this.computed = computed;
        this.parameterAt = new int[body.size()];
        Map<String, Integer> indices = new HashMap<>();
        this.parameters.forEach(parameter -> indices.putIfAbsent(parameter, indices.size()));
        for (int i = 0; i < parameterAt.length; i++) {
            parameterAt[i] = indices.getOrDefault(body.get(i).text(), -1);
        }
    }

    static Macro computed(Token name, UnaryOperator<Token> replacement) {
        return new Macro(name, null, false, List.of(), replacement);
    }

    /** Reads what follows {@code #define}: name [ "(" parameters ")" ] body. */
    static Macro parse(DirectiveLine line, boolean namedVariadic) {
        Token name = line.expectIdentifier("a macro name");
        List<String> parameters = null;
        boolean variadic = false;
        if (line.peek().is("(") && !line.peek().hasSpaceBefore()) {
            line.next();
            parameters = new ArrayList<>();
            variadic = !line.peek().is(")") && readParameters(line, parameters, namedVariadic);
            line.expect(")");
        }
        Macro macro = new Macro(name, parameters, variadic, line.rest(), null);
        macro.checkOperators();
        return macro;
    }

    /** C99 6.10.3p2: the same parameters, tokens and spacing. */
    boolean sameAs(Macro other) {
        return functionLike == other.functionLike
                && variadic == other.variadic
                && parameters.equals(other.parameters)
                && Literals.spell(body).equals(Literals.spell(other.body));
    }

    /** Gives whether the last parameter takes the variable arguments. */
    private static boolean readParameters(DirectiveLine line, List<String> parameters, boolean namedVariadic) {
        Set<String> seen = new HashSet<>();
        do {
            if (line.accept("...")) {
                parameters.add("__VA_ARGS__");
                return true;
            }
            Token parameter = line.expectIdentifier("a parameter name");
            if (!seen.add(parameter.text())) {
                throw new Abort(parameter.diagnose(DUPLICATE_PARAMETER, parameter.text()));
            }
            parameters.add(parameter.text());
            if (namedVariadic && line.accept("...")) {
                return true;
            }
        } while (line.accept(","));
        return false;
    }

    private void checkOperators() {
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            boolean last = i == body.size() - 1;
            if (token.is("##") && (i == 0 || last)) {
                throw new Abort(token.diagnose(PASTE_AT_EDGE));
            }
            if (functionLike && token.is("#") && (last || parameterAt[i + 1] < 0)) {
                throw new Abort(token.diagnose(PreprocessorMessages.EXPECTED, "a macro parameter", "after '#'"));
            }
        }
    }
}
