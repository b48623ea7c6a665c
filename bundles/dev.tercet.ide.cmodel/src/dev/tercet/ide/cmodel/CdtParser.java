package dev.tercet.ide.cmodel;

import dev.tercet.base.tool.Workers;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTCompletionNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.gnu.c.GCCLanguage;
import org.eclipse.cdt.core.parser.FileContent;
import org.eclipse.cdt.core.parser.NullLogService;
import org.eclipse.core.runtime.CoreException;

/** Runs CDT's parser with a file's own options, on a stack that is deep enough for what our compiler accepts. */
final class CdtParser {
    private interface Parse<T> {
        T run() throws CoreException;
    }

    private CdtParser() {}

    static IASTTranslationUnit unit(Path file, String text) throws CoreException {
        return onDeepStack(() -> GCCLanguage.getDefault()
                .getASTTranslationUnit(
                        content(file, text),
                        ProjectScannerInfo.of(file),
                        new SavedHeaders(),
                        null,
                        0,
                        new NullLogService()));
    }

    static Optional<IASTCompletionNode> completion(Path file, String text, int offset) throws CoreException {
        return onDeepStack(() -> Optional.ofNullable(GCCLanguage.getDefault()
                .getCompletionNode(
                        content(file, text),
                        ProjectScannerInfo.of(file),
                        new SavedHeaders(),
                        null,
                        new NullLogService(),
                        offset)));
    }

    private static FileContent content(Path file, String text) {
        return FileContent.create(file.toString(), text.toCharArray());
    }

    private static <T> T onDeepStack(Parse<T> parse) throws CoreException {
        Supplier<Parse<T>> attempt = () -> {
            try {
                T result = parse.run();
                return () -> result;
            } catch (CoreException failure) {
                return () -> {
                    throw failure;
                };
            }
        };
        return Workers.call(attempt).run();
    }
}
