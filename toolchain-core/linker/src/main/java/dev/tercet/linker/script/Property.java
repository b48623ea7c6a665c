package dev.tercet.linker.script;

import dev.tercet.base.diag.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code key = value} or bare flag. The key's {@link ValueForm} decides which parts are present. */
public record Property(
        String key,
        Position position,
        @Nullable Expression expression,
        List<String> words,
        List<Reference> references,
        List<AddressRange> ranges) {
    public boolean isBare() {
        return expression == null && words.isEmpty() && references.isEmpty() && ranges.isEmpty();
    }
}
