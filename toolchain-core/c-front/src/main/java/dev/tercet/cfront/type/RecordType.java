package dev.tercet.cfront.type;

import dev.tercet.preprocessor.Token;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A structure, a union, or a complex type with its two parts as members. It is completed when its list ends. */
public final class RecordType implements Type {
    /** Which of the three it is. */
    public enum Kind {
        STRUCT,
        UNION,
        COMPLEX
    }

    private final Kind kind;
    private final Token token;
    private final @Nullable String tag;
    private final Map<String, Member> byName = new LinkedHashMap<>();
    private final IdentityHashMap<Member, Integer> indices = new IdentityHashMap<>();
    private List<Member> members = List.of();
    private long size;
    private int alignment;
    private boolean constMember;
    private boolean volatileMember;
    private long membersAtAnyDepth;

    public RecordType(Kind kind, Token token, @Nullable String tag) {
        this.kind = kind;
        this.token = token;
        this.tag = tag;
    }

    public void complete(List<Member> placed, long totalSize, int totalAlignment) {
        members = List.copyOf(placed);
        size = totalSize;
        alignment = totalAlignment;
        for (Member member : placed) {
            indices.put(member, indices.size());
            Type element = member.type();
            while (element.isArray()) {
                element = element.target();
            }
            constMember |= element.isConst();
            volatileMember |= element.hasVolatilePart();
            membersAtAnyDepth++;
            if (element.bare() instanceof RecordType inner) {
                constMember |= inner.constMember;
                membersAtAnyDepth += inner.membersAtAnyDepth;
            }
            if (member.isAnonymous() && member.type().bare() instanceof RecordType inner) {
                inner.byName.keySet().forEach(name -> byName.putIfAbsent(name, member));
            } else if (!member.name().isEmpty()) {
                byName.putIfAbsent(member.name(), member);
            }
        }
    }

    public Kind kind() {
        return kind;
    }

    public boolean isUnion() {
        return kind == Kind.UNION;
    }

    public Token token() {
        return token;
    }

    public @Nullable String tag() {
        return tag;
    }

    /** In order of declaration, without unnamed bit-fields. */
    public List<Member> members() {
        return members;
    }

    /** The member of this name, or the anonymous member that contains it. */
    public @Nullable Member find(String name) {
        return byName.get(name);
    }

    /** The place of one of its own members in {@link #members}. */
    public int indexOf(Member member) {
        return Objects.requireNonNull(indices.get(member));
    }

    public Set<String> memberNames() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** Whether a member at any depth is constant, which forbids assignment to the whole. */
    public boolean hasConstMember() {
        return constMember;
    }

    boolean hasVolatileMember() {
        return volatileMember;
    }

    /** An array counts as one of its elements. */
    long membersAtAnyDepth() {
        return membersAtAnyDepth;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int alignment() {
        return Math.max(alignment, 1);
    }

    @Override
    public boolean isComplete() {
        return alignment != 0;
    }

    @Override
    public String toString() {
        if (kind == Kind.COMPLEX) {
            return members.get(0).type() + " _Complex";
        }
        return (isUnion() ? "union " : "struct ") + (tag == null ? "<unnamed>" : tag);
    }
}
