package dev.tercet.ide.cmodel;

import dev.tercet.ide.cmodel.Definition.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.cdt.core.dom.ast.ASTTypeUtil;
import org.eclipse.cdt.core.dom.ast.IASTCompletionContext;
import org.eclipse.cdt.core.dom.ast.IASTCompletionNode;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.core.runtime.CoreException;

/** The names that fit at the caret: members after a dot or arrow, and elsewhere all in scope, macros and intrinsics. */
public final class Completions {
    private Completions() {}

    /** Sorted by name. Names that start with an underscore are offered once the user has typed one. */
    public static List<Proposal> at(Path file, String text, int offset) throws CoreException {
        IASTCompletionNode node = CdtParser.completion(file, text, offset).orElse(null);
        if (node == null) {
            return List.of();
        }
        SortedMap<String, Proposal> found = new TreeMap<>();
        boolean member = false;
        for (IASTName name : node.getNames()) {
            member |= name.getParent() instanceof IASTFieldReference;
            IASTCompletionContext context = name.getTranslationUnit() == null ? null : name.getCompletionContext();
            IBinding[] bindings = context == null ? null : context.findBindings(name, true);
            for (IBinding binding : bindings == null ? new IBinding[0] : bindings) {
                found.putIfAbsent(binding.getName(), proposalOf(binding));
            }
        }
        if (!member) {
            addGlobalNames(node, found);
        }
        String prefix = node.getPrefix();
        return found.values().stream()
                .filter(proposal -> proposal.name().regionMatches(true, 0, prefix, 0, prefix.length()))
                .filter(proposal -> proposal.name().matches(prefix.startsWith("_") ? "\\w+" : "[A-Za-z]\\w*"))
                .toList();
    }

    private static void addGlobalNames(IASTCompletionNode node, Map<String, Proposal> found) {
        // CDT declares all of GCC's built-in functions, and ours has only some.
        found.keySet().removeIf(name -> name.matches("__(builtin|sync|atomic)_.*"));
        TriCoreC.intrinsics()
                .forEach((name, prototype) -> found.put(name, new Proposal(Kind.FUNCTION, name, " : " + prototype)));
        TriCoreC.KEYWORDS.forEach(keyword -> found.put(keyword, new Proposal(Kind.TYPE, keyword, "")));
        for (IASTPreprocessorMacroDefinition macro : node.getTranslationUnit().getMacroDefinitions()) {
            String name = macro.getName().toString();
            found.putIfAbsent(name, new Proposal(Kind.MACRO, name, ""));
        }
    }

    private static Proposal proposalOf(IBinding binding) {
        String name = binding.getName();
        if (binding instanceof IFunction function) {
            String parameters = ASTTypeUtil.getParameterTypeString(function.getType());
            return new Proposal(
                    Kind.FUNCTION,
                    name,
                    parameters + typeText(function.getType().getReturnType()));
        }
        if (binding instanceof IVariable variable) {
            return new Proposal(
                    binding instanceof IField ? Kind.FIELD : Kind.VARIABLE, name, typeText(variable.getType()));
        }
        return new Proposal(binding instanceof IEnumerator ? Kind.CONSTANT : Kind.TYPE, name, "");
    }

    /** CDT names a struct without a tag after its place in a file, which helps nobody. */
    private static String typeText(IType type) {
        String text = ASTTypeUtil.getType(type, false);
        return text.contains("{") ? "" : " : " + text;
    }
}
