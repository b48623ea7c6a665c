package dev.tercet.compiler.backend.debug;

import dev.tercet.compiler.ir.Origin;
import dev.tercet.compiler.ir.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tree of a function's blocks and inlined calls, with the code that belongs to each. */
final class Regions {
    private final Labels labels;
    private final Region root;
    private final Map<Key, Region> all = new HashMap<>();
    private Region current;

    private record Key(Scope scope, @Nullable Origin inlinedAt) {}

    /** A block, or the body of a function. */
    static final class Region {
        final Scope scope;
        final @Nullable Origin inlinedAt;
        final List<Region> children = new ArrayList<>();
        /** The start and the end of each stretch of its code. */
        final List<String> bounds = new ArrayList<>();

        private final @Nullable Region parent;
        private final int depth;

        private Region(Scope scope, @Nullable Origin inlinedAt, @Nullable Region parent) {
            this.scope = scope;
            this.inlinedAt = inlinedAt;
            this.parent = parent;
            this.depth = parent == null ? 0 : parent.depth + 1;
        }
    }

    Regions(Scope body, Labels labels) {
        this.labels = labels;
        this.root = new Region(body, null, null);
        this.current = root;
    }

    Region root() {
        return root;
    }

    /** Notes that the code from an instruction on has that origin; without one, it belongs to the function itself. */
    void moveTo(int index, @Nullable Origin origin) {
        Region target = origin == null ? root : regionOf(origin.scope(), origin.inlinedAt());
        Region left = current;
        Region entered = target;
        while (left != entered) {
            if (left.depth >= entered.depth) {
                left.bounds.add(labels.before(index));
                left = Objects.requireNonNull(left.parent);
            } else {
                entered.bounds.add(labels.before(index));
                entered = Objects.requireNonNull(entered.parent);
            }
        }
        current = target;
    }

    private Region regionOf(@Nullable Scope scope, @Nullable Origin inlinedAt) {
        if (scope == null || (scope.parent() == null && inlinedAt == null)) {
            return root;
        }
        Region region = all.get(new Key(scope, inlinedAt));
        if (region == null) {
            Region parent = scope.parent() == null && inlinedAt != null
                    ? regionOf(inlinedAt.scope(), inlinedAt.inlinedAt())
                    : regionOf(scope.parent(), inlinedAt);
            region = new Region(scope, inlinedAt, parent);
            parent.children.add(region);
            all.put(new Key(scope, inlinedAt), region);
        }
        return region;
    }
}
