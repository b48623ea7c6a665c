package dev.tercet.compiler.ir;

import dev.tercet.base.diag.Position;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The source of an instruction.
 *
 * @param function the name of the function in whose text the position lies
 * @param scope the innermost block around it, when there is debug information
 * @param inlinedAt the call through which the instruction was inlined, if it was
 */
public record Origin(
        Position position,
        String function,
        @Nullable Scope scope,
        @Nullable Origin inlinedAt) {
    /** The same place, after its function was inlined at that call. */
    public Origin inlinedInto(Origin call) {
        return new Origin(position, function, scope, inlinedAt == null ? call : inlinedAt.inlinedInto(call));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin
                && position.equals(origin.position)
                && function.equals(origin.function)
                && Objects.equals(scope, origin.scope)
                && Objects.equals(inlinedAt, origin.inlinedAt);
    }

    /** A record's own hash adds up the calls of a chain, so that all chains of the same calls collide. */
    @Override
    public int hashCode() {
        return position.hashCode() + 1_000_003 * Objects.hashCode(inlinedAt);
    }
}
